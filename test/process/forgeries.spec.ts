import pg from 'pg';
import { DataSource } from 'typeorm';
import { runCommand } from '../../harness/service-process.js';
import { faultsOf, startApp, startAt } from '../support/app.js';
import {
  afterTest,
  newPlace,
  OPERATOR_KEY,
  STORED_PROFILES,
  withSettings,
} from '../support/scratch.js';
import { staffed } from '../support/staff.js';
import { close, eventfulDay, openStore, sellExactly } from '../support/store.js';

describe.each(STORED_PROFILES)('verify on %s', (profile) => {
  it.each([
    [
      'reverses = 1 WHERE sequence = 4',
      'entry 4 is tied to entry 1, though its request named entry 3',
    ],
    [
      'reverses = 99 WHERE sequence = 4',
      'entry 4 is tied to entry 99, though its request named entry 3',
    ],
    [
      'reverses = NULL WHERE sequence = 4',
      'entry 4 is tied to no entry, though its request named entry 3',
    ],
    [
      'sequence = 2 WHERE sequence = 4',
      'entry 2 is tied to entry 3, though its request named no entry',
    ],
    [
      'offsets = 3 WHERE sequence = 7',
      'entry 7 offsets entry 3, which is no earlier count or payment',
    ],
    [
      'offsets = 8 WHERE sequence = 7',
      'entry 7 offsets entry 8, which is no earlier count or payment',
    ],
  ])('names an unclosed link that was set to %s', async (change, fault) => {
    const { app, api } = await startApp(profile);
    await api.ok('POST', 'Checkout', { inserted: { 100: 2 }, price: 100 });
    for (const count of [1, 2]) await api.load({ 5: count });
    await api.ok('POST', 'Ledger/3/Reverse?note=slip');
    await api.ok('POST', 'Stock/Recount', { 5: 1, 100: 2 });
    await api.ok('POST', 'Ledger/1/Dispensed', {});
    expect(await faultsOf(app)).toEqual([]);
    await app.get(DataSource).query(`UPDATE entry_links SET ${change}`);
    expect(await faultsOf(app)).toContain(fault);
  });

  it("names the safe's side of a reversal that was pointed at another entry", async () => {
    const { app, api } = await startApp(profile);
    const { lane } = await openStore(api, 'shop', { float: { 100: 5 } });
    await lane.load({ 100: 1 });
    await lane.ok('POST', 'Ledger/1/Reverse?note=slip');
    await app.get(DataSource).query('UPDATE entry_links SET reverses = 1 WHERE reverses = 2');
    expect(await faultsOf(app, 'shop-safe')).toEqual([
      'entry 3 does not reverse entry 1, which it names',
    ]);
  });

  describe('with an approved closing', () => {
    async function approved(approver = 'checker') {
      const { app, api } = await startApp(profile, { OPERATOR_KEY });
      const { lane } = await openStore(api);
      const people = { operator: lane };
      for (const id of ['counter', 'closer', 'checker', 'clerk'])
        people[id] = (await staffed(app, api, id, id === 'clerk' ? id : 'manager', null)).on(
          'shop-1',
        );
      await people.counter.ok('POST', 'Stock/Recount', { 100: 1 });
      await close(approver === 'operator' ? lane : people.closer);
      await people[approver].ok('POST', 'Closings/1/Approve?note=seen');
      return { app, api };
    }

    it.each([
      ["approved_by = 'closer'", 'by "closer", who took part in it'],
      ["approved_by = 'counter'", 'by "counter", who took part in it'],
      ["approved_by = 'clerk'", 'by "clerk", who never was a manager'],
      ["approved_by = 'nobody'", 'by "nobody", who never was a manager'],
      ['approved_by = NULL', 'by nobody'],
      ['approved_at_ms = 0', 'from before it was made'],
      ['approval_note = NULL', 'without its time or its note'],
    ])('names a forged %s', async (change, fault) => {
      const { app } = await approved();
      await app.get(DataSource).query(`UPDATE closings SET ${change}`);
      expect(await faultsOf(app, 'shop-1')).toEqual([`closing 1 has an approval ${fault}`]);
    });

    it("accepts the operator's approval of its own closing", async () => {
      expect(await faultsOf((await approved('operator')).app, 'shop-1')).toEqual([]);
    });

    it('accepts an approval by a manager who is a clerk now', async () => {
      const { app, api } = await approved();
      await api.ok('PUT', 'Staff/checker', { name: 'Checker', role: 'clerk', stores: null });
      expect(await faultsOf(app, 'shop-1')).toEqual([]);
    });
  });

  it('accepts an approval that was given after the API had been opened', async () => {
    const place = await newPlace(profile);
    await eventfulDay((await startAt(withSettings(place, { OPERATOR_KEY }))).api);
    const { app, api } = await startAt(place);
    await api.ok('POST', 'Closings/1/Approve?machine=shop-1&note=seen');
    expect(await faultsOf(app, 'shop-1')).toEqual([]);
  });
});

it('names a sale between two entries on SQLite', async () => {
  const { app, api } = await startApp('SQLite');
  for (const price of [100, 200]) await sellExactly(api, price);
  await app.get(DataSource).query('PRAGMA foreign_keys = OFF');
  await app
    .get(DataSource)
    .query(`INSERT INTO sales VALUES ('default', 1.5, 'HUF', 1, 5, 5, 'HUF', 0)`);
  expect(await faultsOf(app)).toEqual(['entry 1.5 is not in the ledger, but has a row in sales']);
});

it('accuses nothing when a table stays locked on PostgreSQL', async () => {
  const place = await newPlace('Postgres');
  const { api } = await startAt(place);
  await sellExactly(api);
  await close(api);
  const locker = new pg.Client(place.environment.DATABASE_URL);
  await locker.connect();
  afterTest(() => locker.end());
  await locker.query('BEGIN; LOCK TABLE sales');
  expect(await runCommand(place, 'verify')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('could not finish'),
  });
});
