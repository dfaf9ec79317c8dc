import { DataSource } from 'typeorm';
import { PostgresTransaction } from '../../src/platform/database/postgres.transaction.js';
import { SqliteTransaction } from '../../src/platform/database/sqlite.transaction.js';
import { range } from '../support/api.js';
import { faultsOf, sharedApp } from '../support/app.js';
import { STORED_PROFILES } from '../support/scratch.js';

const [FEW, MANY] = [10, 120];
const SALE = { inserted: { 1000: 1 }, price: 900 };
const LATE_SALE = { ...SALE, stacked: { 1000: 1 }, dispensed: { 100: 1 }, secondsAgo: 3600 };
const SURPLUS = { inserted: { 50: 1 }, price: 0, dispensed: { 10: 5 } };

const count = (place, pieces) => (lane) => lane.ok('POST', `Stock/Recount?place=${place}`, pieces);
const reportLate = (lane) => lane.ok('POST', 'Checkout', LATE_SALE);
const reportJam = (lane, sales) => lane.ok('POST', `Ledger/${sales.pop()}/Dispensed`, {});
const countCashbox = count('cashbox', { 100: 999, 1000: 999 });

/** What is booked first, the report that is repeated, and what is booked just before the measured one. */
const CASES = {
  'a late report after one more count': [countCashbox, reportLate, count('recycler', { 100: 9 })],
  'a late report after an implied surplus': [
    countCashbox,
    reportLate,
    (lane) => lane.ok('POST', 'Checkout', SURPLUS),
  ],
  'a late report after a jam report has claimed a surplus': [countCashbox, reportLate, reportJam],
  'a jam report after other jam reports': [countCashbox, reportJam, reportLate],
  'a jam report after late reports': [countCashbox, reportLate, () => {}, reportJam],
};

describe.each(STORED_PROFILES)('on %s', (profile) => {
  const service = sharedApp(profile);
  const { prototype } = profile === 'SQLite' ? SqliteTransaction : PostgresTransaction;

  /** The prepared queries of that work on the lane, each with the number of rows that it gave. */
  async function queriesOf({ machine }, work) {
    const spy = jest.spyOn(prototype, 'query');
    await work();
    const { calls, contexts, results } = spy.mock;
    spy.mockRestore();
    // The rates are read each second, in a transaction of their own.
    const ofLane = new Set(contexts.filter((_, at) => calls[at][1].includes(machine)));
    const queries = await Promise.all(
      calls.map(async ([sql, values], at) => ({
        sql,
        values,
        rows: (await results[at].value).length,
      })),
    );
    expect(ofLane.size).toBeGreaterThan(0);
    return queries.filter((_, at) => ofLane.has(contexts[at]));
  }

  async function queriesAfter(offsets, [first, repeated, between, measured = repeated]) {
    const lane = await service.newLane();
    await lane.load({ 100: 999 });
    const sales = [];
    while (sales.length < (repeated === reportJam ? offsets : 0) + 2)
      sales.push((await lane.post('Checkout', SALE)).headers['ledger-sequence']);
    await first(lane);
    for (let done = 0; done < offsets; done++) await repeated(lane, sales);
    await between(lane, sales);
    const queries = await queriesOf(lane, () => measured(lane, sales));
    expect((await lane.ledger('&kind=recount')).length).toBeGreaterThan(offsets);
    expect(await faultsOf(service.app, lane.machine)).toEqual([]);
    return queries;
  }

  it.each(Object.entries(CASES))(
    '%s reads the same after many offsets as after few',
    async (_, steps) => {
      const rowsRead = async (offsets) =>
        (await queriesAfter(offsets, steps)).map(({ sql, rows }) => [sql, rows]);
      expect(await rowsRead(MANY)).toEqual(await rowsRead(FEW));
    },
  );

  it('a jam report finds counts, surpluses and offsets by their own indexes', async () => {
    const queries = await queriesAfter(MANY, CASES['a jam report after late reports']);
    const source = service.app.get(DataSource);
    const plans = [];
    for (const { sql, values } of queries.filter(({ sql }) => sql.startsWith('SELECT'))) {
      const literal = values.reduce((text, value) => text.replace('?', `'${value}'`), sql);
      plans.push(
        await source.query(`EXPLAIN ${profile === 'SQLite' ? 'QUERY PLAN ' : ''}${literal}`),
      );
    }
    for (const index of [
      'entry_details_of_counts',
      'entry_details_of_finds',
      'entry_links_by_offset',
    ])
      expect(JSON.stringify(plans)).toContain(index);
  });

  it('offsets that no sum covers yet, as those of release 1.3, are caught up with', async () => {
    const lane = await service.newLane();
    await lane.load({ 100: 300 });
    const jammed = (await lane.post('Checkout', SALE)).headers['ledger-sequence'];
    await count('cashbox', { 100: 210 })(lane);
    const stacksCoin = { inserted: { 100: 1 }, stacked: { 100: 1 }, price: 100 };
    await Promise.all(
      range(210).map(() =>
        lane.ok('POST', 'Checkout', { ...stacksCoin, dispensed: {}, secondsAgo: 3600 }),
      ),
    );
    await service.app
      .get(DataSource)
      .query(`DELETE FROM offset_sums WHERE machine_id = '${lane.machine}'`);
    await reportJam(lane, [jammed]);
    expect((await lane.places()).map((pieces) => pieces[100])).toEqual([300, 210]);
    expect(await faultsOf(service.app, lane.machine)).toEqual([]);
  });

  it.each([`pieces_out = '[]'`, 'summed_up_to = 99'])(
    'verify finds a sum of offsets with %s',
    async (edit) => {
      const lane = await service.newLane();
      await countCashbox(lane);
      await lane.load({ 100: 9 });
      await reportLate(lane);
      await reportLate(lane);
      await service.app
        .get(DataSource)
        .query(`UPDATE offset_sums SET ${edit} WHERE machine_id = '${lane.machine}'`);
      expect(await faultsOf(service.app, lane.machine)).toEqual([
        'entry 1: its offsets differ from its row in offset_sums',
      ]);
    },
  );
});
