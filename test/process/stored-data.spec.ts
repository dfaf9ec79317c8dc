import { createHash } from 'node:crypto';
import { runCommand } from '../../bench/support/service-process.js';
import { MIGRATIONS } from '../../migrations/index.js';
import { createDataSource } from '../../src/app.database.js';
import { settingsOf, startAt } from '../support/app.js';
import { newPlace, OPERATOR_KEY, STORED_PROFILES } from '../support/scratch.js';

const KEY = `lane-1.${'k'.repeat(43)}`;

// Rows as version 1.0 stores them. They stand for databases in use, so they are never edited.
const VERSION_1_ROWS = [
  `INSERT INTO machines VALUES
    ('lane-1', 'Lane 1', '{"HUF":[20000000]}', 30, '${createHash('sha256').update(KEY).digest('hex')}', 2, 1797586200000)`,
  `INSERT INTO stock VALUES ('lane-1', 'HUF', 100000, 1), ('lane-1', 'EUR', 500, 2)`,
  `INSERT INTO ledger_entries VALUES
    ('lane-1', 1, 1797586100000, 'load', '[["HUF",100000,2]]', '[]', '{"HUF":200000}',
      'refill', 'load HUF 100000x2', '{"100":2}'),
    ('lane-1', 2, 1797586200000, 'sale', '[["EUR",500,2]]', '[["HUF",100000,1]]', '{"HUF":100000,"EUR":1000}',
      'receipt', 'sale EUR 500x2 for 312000', '{"100":1}')`,
  `INSERT INTO sales VALUES ('lane-1', 2, 'EUR', 414000000, 414000, 312000, 'HUF', 100000)`,
];

it.each(STORED_PROFILES)(
  'opens the data of version 1.0, keys and retries included, on %s',
  async (profile) => {
    const place = await newPlace(profile, { OPERATOR_KEY });
    const old = await createDataSource(settingsOf(place))
      .setOptions({ migrations: MIGRATIONS.slice(0, 1) })
      .initialize();
    await old.runMigrations();
    for (const rows of VERSION_1_ROWS) await old.query(rows);
    await old.destroy();

    const { api } = await startAt(place);
    const replayed = { 'idempotent-replayed': 'true' };
    const payment = { inserted: { 0.5: 2 }, price: 312, currency: 'EUR' };
    expect(await api.as(KEY).post('Checkout', payment, 'receipt')).toMatchObject({
      body: { 100: 1 },
      headers: replayed,
    });
    expect(await api.on('lane-1').post('Stock', { 100: 2 }, 'refill')).toMatchObject({
      body: { 100: 2 },
      headers: replayed,
    });
    expect((await api.ok('GET', 'Machines')).machines[1]).toMatchObject({
      name: 'Lane 1',
      cashboxOnly: [20000],
      maxChangePieces: 30,
      stock: { HUF: { 100: 1 }, EUR: { 0.5: 2 } },
    });
    expect((await api.on('lane-1').ledger())[1]).toMatchObject({
      at: '2026-12-18T09:30:00.000Z',
      sale: { rate: 414, price: 312, rounding: 2 },
    });
    expect((await runCommand(place, 'verify')).status).toBe(0);
  },
);
