import { randomUUID } from 'node:crypto';
import { DataSource } from 'typeorm';
import { eventually, range } from '../support/api.js';
import { startAt } from '../support/app.js';
import { plus } from '../support/brute-force.js';
import { expectToVerify } from '../support/commands.js';
import { afterTest, quickPlace, shared } from '../support/scratch.js';
import { close, openStore, sellExactly, unbrokenClosings } from '../support/store.js';

const WAITING_FOR_A_LOCK = `
  SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;

describe('two instances on one PostgreSQL', () => {
  const fleet = shared(async () => {
    const place = await quickPlace('Postgres');
    const [first, second] = [await startAt(place), await startAt(place)];
    return { place, app: first.app, api: first.api, apis: [first.api, second.api] };
  });

  /** Posts to both instances at once, and gives the statuses in order. */
  async function postToBoth(machine: string, path: string, body) {
    const replies = await Promise.all(fleet.apis.map((api) => api.on(machine).post(path, body)));
    return replies.map(({ status }) => status).sort();
  }

  /** A busy machine may answer 503 while so many wait for one lock, and a client then retries. */
  function postUntilServed(lane, path: string, body) {
    const key = randomUUID();
    return eventually(async () => {
      const reply = await lane.post(path, body, key);
      return reply.status !== 503 && reply;
    });
  }

  /** Gives the sequence of a sale whose change is one coin. */
  async function sellWithChange(lane) {
    const sale = await lane.post('Checkout', { inserted: { 100: 1 }, price: 95 });
    return sale.headers['ledger-sequence'];
  }

  it('book one of two jam reports that arrive at once', async () => {
    const lane = await fleet.api.newMachine('jams');
    await lane.load({ 5: 1 });
    for (let round = 0; round < 20; round++) {
      const sequence = await sellWithChange(lane);
      expect(await postToBoth('jams', `Ledger/${sequence}/Dispensed`, {})).toEqual([200, 200]);
    }
    expect(await lane.ledger()).toHaveLength(1 + 20 * 2);
    expect(await lane.stock()).toEqual({ 5: 1, 100: 20 });
  });

  it('book one of two settlements that arrive at once', async () => {
    const lane = await fleet.api.newMachine('settlements');
    await lane.load({ 5: 20 });
    for (let round = 0; round < 20; round++) {
      const sequence = await sellWithChange(lane);
      await lane.ok('POST', `Ledger/${sequence}/Dispensed`, {});
      const path = `Differences/${sequence}/Settle`;
      expect(await postToBoth('settlements', path, { 5: 1 })).toEqual([200, 409]);
    }
    expect(await lane.ledger()).toHaveLength(1 + 20 * 3);
    expect(await lane.stock()).toEqual({ 100: 20 });
  });

  it('pay one of the refunds of a receipt that arrive at once, at six lanes', async () => {
    for (const n of range(6)) await (await fleet.api.newMachine(`refunds-${n}`)).load({ 100: 99 });
    const lanes = range(6).map((n) => fleet.apis[n % 2].on(`refunds-${n}`));
    for (const receipt of range(20).map((round) => `Sale-${round}`)) {
      await lanes[0].ok('POST', 'Checkout', { inserted: { 500: 1 }, price: 500, receipt });
      const replies = await Promise.all(
        lanes.map((lane, n) => {
          const refundOf = n % 3 ? receipt : receipt.toUpperCase();
          return postUntilServed(lane, 'Payout', { amount: 300, refundOf });
        }),
      );
      expect(replies.map(({ status, body }) => body.reason ?? status).sort()).toEqual([
        200,
        ...Array(5).fill('MORE_THAN_PAID'),
      ]);
    }
    await expectToVerify(fleet.place);
  });

  it('never overdraw a safe that many selling lanes draw on', async () => {
    const { safe } = await openStore(fleet.api, 'shop', { lanes: 12, float: { 100: 50 } });
    const outcomes = [];
    async function drawFourCoins(lane) {
      for (const turn of range(4)) {
        const [path, body] =
          turn % 2 ? ['Closings', { load: { HUF: { 100: 1 } } }] : ['Stock', { 100: 1 }];
        const [reply] = await Promise.all([
          postUntilServed(lane, path, body),
          sellExactly(lane, 5),
        ]);
        outcomes.push(reply.body.code ?? reply.status);
      }
    }
    await Promise.all(
      range(12).flatMap((n) => fleet.apis.map((api) => drawFourCoins(api.on(`shop-${n + 1}`)))),
    );

    expect(outcomes.sort()).toEqual([
      ...Array(50).fill(200),
      ...Array(46).fill('INSUFFICIENT_STOCK'),
    ]);
    expect(await safe.stock()).toEqual({});
    expect(await safe.ledger()).toHaveLength(51);
    const { machines } = await fleet.api.ok('GET', 'Machines?store=shop');
    expect(machines.reduce((sum, { stock }) => plus(sum, stock.HUF ?? {}), {})[100]).toBe(50);
    await expectToVerify(fleet.place);
  });

  it('keep one chain of closings when both close a lane as it sells', async () => {
    await openStore(fleet.api, 'busy');
    const laneAt = (n) => fleet.apis[n % 2].on('busy-1');
    await Promise.all(range(8).flatMap((n) => [close(laneAt(n)), sellExactly(laneAt(n + 1))]));
    expect(await unbrokenClosings(laneAt(0))).toHaveLength(8);
    await expectToVerify(fleet.place);
  });

  it('sell at a lane whose load waits for the safe', async () => {
    const { lane } = await openStore(fleet.api, 'locked', { float: { 100: 1 } });
    const source = fleet.app.get(DataSource);
    const holder = source.createQueryRunner();
    afterTest(() => holder.release());
    await holder.startTransaction();
    await holder.query(`SELECT 1 FROM machines WHERE id = 'locked-safe' FOR UPDATE`);
    const load = lane.post('Stock', { 100: 1 });
    await eventually(async () => (await source.query(WAITING_FOR_A_LOCK)).length > 0);
    for (let sale = 0; sale < 3; sale++) await sellExactly(lane, 5);
    await holder.commitTransaction();
    expect(await load).toMatchObject({ status: 200, headers: { 'ledger-sequence': '4' } });
  });
});
