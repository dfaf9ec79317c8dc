import { DataSource } from 'typeorm';
import { range } from '../support/api.js';
import { faultsOf, startApp } from '../support/app.js';
import { STORED_PROFILES } from '../support/scratch.js';
import { close } from '../support/store.js';

/** Runs the statements of a sale, a jam, a reversal and the reads. */
async function trade(api) {
  const load = (await api.post('Stock', { 100: 1 })).headers['ledger-sequence'];
  await api.ok('POST', `Ledger/${load}/Reverse?note=slip`);
  await api.load({ 100: 1 });
  const sale = (await api.post('Checkout', { inserted: { 500: 1 }, price: 400 }, load)).headers[
    'ledger-sequence'
  ];
  await api.ok('POST', `Ledger/${sale}/Dispensed`, {});
  for (const path of [
    'Differences',
    `Ledger?refersTo=${sale}`,
    'Ledger/Summary?from=2020-01-01',
    'Closings',
  ]) {
    await api.ok('GET', path);
  }
  for (const path of ['Machines', 'Overview', '/metrics']) await api.on('').ok('GET', path);
  expect((await api.get('FloatPlan')).status).toBe(409);
  await api.ok('POST', `Differences/${sale}/Settle`, {});
  await close(api);
}

it('goes on selling after columns are widened on PostgreSQL', async () => {
  const { app, api } = await startApp('Postgres');
  const lanes = await Promise.all(range(4).map((n) => api.newMachine(`lane-${n}`)));
  await Promise.all(lanes.map(trade));
  await app.get(DataSource).query(`
    ALTER TABLE machines ALTER max_change_pieces TYPE bigint;
    ALTER TABLE ledger_entries ALTER reply TYPE varchar`);
  await Promise.all(lanes.map(trade));
  expect(await lanes[0].ledger('&kind=sale')).toHaveLength(2);
});

it.each(STORED_PROFILES)(
  'has no statement that a new column could make ambiguous, on %s',
  async (profile) => {
    const { app, api } = await startApp(profile);
    const source = app.get(DataSource);
    const columnsOf = ({ columns }) => columns.map(({ databaseName }) => databaseName);
    const names = new Set(source.entityMetadatas.flatMap(columnsOf));
    for (const table of source.entityMetadatas) {
      const added = [...names]
        .filter((name) => !columnsOf(table).includes(name))
        .map((name) => `ADD COLUMN "${name}" text`);
      for (const change of profile === 'Postgres' ? [added.join(', ')] : added) {
        await source.query(`ALTER TABLE ${table.tableName} ${change}`);
      }
    }
    await trade(api);
    expect(await faultsOf(app)).toEqual([]);
  },
);
