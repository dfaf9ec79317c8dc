import { setTimeout } from 'node:timers/promises';
import { buildRelease } from '../../harness/release.js';
import { runCommand } from '../../harness/service-process.js';
import { eventually } from '../support/api.js';
import { pretendLane } from '../support/lane.js';
import { newPlace, OPERATOR_KEY, startProcess, withSettings } from '../support/scratch.js';
import {
  close,
  eventfulDay,
  journalRows,
  sellExactly,
  unbrokenClosings,
} from '../support/store.js';

it.each(['1.1', '1.2'])(
  'lets release %s sell and read its ledgers on PostgreSQL, during the migration and after',
  async (version) => {
    const place = await newPlace('Postgres');
    const { api: old, service } = await startProcess({ ...place, command: buildRelease(version) });
    const instances = [old];
    let [turn, served, isOpen] = [0, 0, true];
    const postAt = (id) => async (path, body, key) => {
      const reply = await instances[turn++ % instances.length]
        .on(id)
        .post(path, { ...body, secondsAgo: undefined }, key);
      expect(reply.status).toBeLessThan(500);
      return reply;
    };
    // A kiosk of release 1.1 sends no age, cannot name a stuck tube, and finds no entry by a 422.
    const lanes = await Promise.all(
      ['service', 'device'].map((id) =>
        pretendLane(old, id, id, 1, postAt(id), { stuckTube: 0, powerCut: 0 }),
      ),
    );
    const keepOn = async (work) => {
      while (isOpen) await work();
    };
    const reads = ['Ledger?order=newest', 'Ledger/Summary', 'Ledger/Export', 'Differences'];
    const traffic = Promise.all([
      ...lanes.map((lane) => keepOn(() => lane.next().then(() => served++))),
      ...reads.map((path) => keepOn(() => old.on('service').ok('GET', path))),
    ]);
    const serve = (count, from = served) =>
      Promise.race([traffic, eventually(() => served >= from + count)]);

    try {
      await serve(40);
      expect((await runCommand(place, 'migrate', 'run')).status).toBe(0);
      await serve(40);
      instances.push((await startProcess(withSettings(place, { MIGRATIONS_RUN: 'false' }))).api);
      await serve(80);
    } finally {
      isOpen = false;
    }
    await traffic;
    for (const lane of lanes) await lane.expectBooksToMatch();

    const [, api] = instances;
    for (const machine of Object.values(await eventfulDay(api))) {
      const id = (await unbrokenClosings(machine))[0].machine;
      expect(await machine.ledger()).toMatchObject(await old.on(id).ledger());
    }
    await service.stop();
    for (const id of ['service', 'device']) await close(api.on(id));
    expect((await runCommand(place, 'verify')).status).toBe(0);
  },
);

describe('release 1.2 on the migrated schema', () => {
  async function bothReleases() {
    const place = await newPlace('Postgres', { OPERATOR_KEY });
    const { api: old } = await startProcess({ ...place, command: buildRelease('1.2') });
    await eventfulDay(old, 'before');
    return { place, old, api: (await startProcess(place)).api };
  }

  it('reads the closings of this release', async () => {
    const { old, api } = await bothReleases();
    await eventfulDay(api, 'after');
    const { closings } = await old.ok('GET', 'Closings');
    expect(closings).toHaveLength(4);
    expect((await api.ok('GET', 'Closings')).closings).toMatchObject(closings);
    expect(await old.ok('GET', 'Closings/Export')).toBe(await api.ok('GET', 'Closings/Export'));
  });

  it('closes in turn with this release, in one chain that verifies', async () => {
    const { place, old, api } = await bothReleases();
    await eventfulDay(old, 'after');
    for (const [seller, closer] of [
      [api, old],
      [old, api],
      [api, old],
    ]) {
      await sellExactly(seller.on('before-1'));
      await close(closer.on('before-1'));
    }
    expect(await unbrokenClosings(api.on('before-1'))).toHaveLength(4);
    expect((await runCommand(place, 'verify')).status).toBe(0);
  });

  it('makes counts that late reports find, also between bookings of this release', async () => {
    const { old, api } = await bothReleases();
    await api.ok('POST', 'Stock/Recount', { 100: 50 });
    await setTimeout(500);
    const soldAt = Date.now();
    await setTimeout(500);
    await old.ok('POST', 'Stock/Recount', { 100: 47, 1000: 1 });
    await api.load({});
    const secondsAgo = (Date.now() - soldAt) / 1000;
    await api.ok('POST', 'Checkout', {
      inserted: { 1000: 1 },
      price: 700,
      dispensed: { 100: 3 },
      secondsAgo,
    });
    expect(await api.stock()).toEqual({ 100: 47, 1000: 1 });
  });

  it('leaves closings without days, whose revenue is one row of the detailed journal', async () => {
    const { api } = await bothReleases();
    const lane = api.on('before-1');
    const closing = await lane.ok('GET', 'Closings/1');
    expect(closing).toMatchObject({ days: null, discrepancyRates: null, handedOver: false });
    const rows = await journalRows(lane, '?detail=true');
    expect(rows.filter(({ credit }) => credit === 'revenue')).toMatchObject([
      { amount: '1497', date: closing.day },
    ]);
  });
});
