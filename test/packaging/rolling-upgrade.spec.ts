import { parse } from 'csv-parse/sync';
import { setTimeout } from 'node:timers/promises';
import { buildRelease } from '../../harness/release.js';
import { runCommand } from '../../harness/service-process.js';
import { eventually } from '../support/api.js';
import { pretendLane } from '../support/lane.js';
import { newPlace, OPERATOR_KEY, shared, startProcess, withSettings } from '../support/scratch.js';
import {
  close,
  eventfulDay,
  journalRows,
  sellExactly,
  unbrokenClosings,
} from '../support/store.js';
import { dayWithLateSales } from '../support/late-sales.js';

const LEDGER_READS = [
  'Stock',
  'Ledger?order=newest',
  'Ledger/Summary',
  'Ledger/Export',
  'Differences',
];
const CLOSING_READS = ['Closings', 'Closings/Current', 'Closings/Export'];
const CLOSING_PAUSE_MS = 20;

describe.each([
  { version: '1.1', hasClosings: false },
  { version: '1.2', hasClosings: true },
  { version: '1.3', hasClosings: true },
])(
  'release $version, at work on PostgreSQL while this release migrates it and joins in,',
  ({ version, hasClosings }) => {
    const run = shared(async () => {
      const place = await newPlace('Postgres');
      const { api: old } = await startProcess({ ...place, command: buildRelease(version) });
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
      const reads = [...LEDGER_READS, ...(hasClosings ? CLOSING_READS : [])];
      const failedReads = [];
      const read = async (path) => {
        const { status, body } = await old.on('service').get(path);
        if (status !== 200) failedReads.push({ path, body });
      };
      const traffic = Promise.all([
        ...lanes.map((lane) => keepOn(() => lane.next().then(() => served++))),
        ...reads.map((path) => keepOn(() => read(path))),
        hasClosings &&
          keepOn(() => close(old.on('service')).then(() => setTimeout(CLOSING_PAUSE_MS))),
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
      return { place, old, api: instances[1], lanes, failedReads };
    });

    it('answers every read', () => {
      expect(run.failedReads).toEqual([]);
    });

    it('keeps books that match each pretend device', async () => {
      for (const lane of run.lanes) await lane.expectBooksToMatch();
    });

    it('reads the ledgers of a day that this release has booked', async () => {
      for (const machine of Object.values(await eventfulDay(run.api))) {
        const id = (await unbrokenClosings(machine))[0].machine;
        expect(await machine.ledger()).toMatchObject(await run.old.on(id).ledger());
      }
    });

    it('leaves books that verify once this release has closed them', async () => {
      for (const id of ['service', 'device']) await close(run.api.on(id));
      expect(await runCommand(run.place, 'verify')).toMatchObject({ status: 0 });
    });
  },
);

const SINCE_1_3 = ['receipt', 'refundOf', 'refunds', 'approvalReasons'];
const ADDED_FIELDS = {
  1.2: ['occurredAt', 'days', 'discrepancyRates', 'handedOver', ...SINCE_1_3],
  1.3: SINCE_1_3,
};

describe.each(['1.2', '1.3'])('release %s on the migrated schema', (version) => {
  const withoutNewFields = (reply) =>
    JSON.parse(
      JSON.stringify(reply, (name, value) =>
        ADDED_FIELDS[version].includes(name) ? undefined : value,
      ),
    );

  async function bothReleases() {
    const place = await newPlace('Postgres', { OPERATOR_KEY });
    const { api: old } = await startProcess({ ...place, command: buildRelease(version) });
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

  describe('after this release has booked late sales and a refund, and closed them', () => {
    async function lateLane() {
      const { place, old, api } = await bothReleases();
      return { place, lane: await dayWithLateSales(api), oldLane: old.on('late-1') };
    }

    it('reads the same books as this release, without the new fields', async () => {
      const { lane, oldLane } = await lateLane();
      const read = async (machine, paths) =>
        Object.fromEntries(
          await Promise.all(paths.map(async (path) => [path, await machine.ok('GET', path)])),
        );
      const whole = ['Stock', 'Stock?currency=EUR'];
      expect(await read(oldLane, whole)).toEqual(await read(lane, whole));
      const { differences } = await lane.ok('GET', 'Differences');
      expect((await oldLane.ok('GET', 'Differences')).differences).toEqual(
        differences.map((difference) => ({ ...difference, currency: undefined })),
      );
      const grown = [
        'Ledger',
        'Ledger/Summary',
        'Closings',
        'Closings/1',
        'Closings/2',
        'Closings/Current',
      ];
      expect(await read(oldLane, grown)).toEqual(withoutNewFields(await read(lane, grown)));
    });

    it('exports a row for each line of the ledger that this release exports', async () => {
      const { lane, oldLane } = await lateLane();
      const rowsOf = async (machine) =>
        parse(await machine.ok('GET', 'Ledger/Export'), { columns: true });
      expect(await rowsOf(lane)).toMatchObject(await rowsOf(oldLane));
    });

    it('sells and closes on that lane, in one chain that verifies', async () => {
      const { place, lane, oldLane } = await lateLane();
      const payment = { inserted: { 500: 1 }, price: 400 };
      expect(await oldLane.ok('POST', 'Checkout', payment)).toEqual({ 100: 1 });
      expect(await close(oldLane)).toMatchObject({ number: 3, sales: 2 });
      expect(await unbrokenClosings(lane)).toHaveLength(3);
      expect(await runCommand(place, 'verify')).toMatchObject({ status: 0 });
    });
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

  it('leaves closings whose refunds are null', async () => {
    const { api } = await bothReleases();
    const { currencies } = await api.on('before-1').ok('GET', 'Closings/1');
    expect(currencies.HUF).toMatchObject({ payouts: 198, refunds: null });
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

  if (version === '1.3')
    it('finds the counts of this release, for its own late reports', async () => {
      const { old, api } = await bothReleases();
      await old.load({ 100: 50 });
      await api.ok('POST', 'Stock/Recount', { 100: 47, 1000: 1 });
      await old.load({});
      const late = { inserted: { 1000: 1 }, price: 700, dispensed: { 100: 3 }, secondsAgo: 60 };
      await old.ok('POST', 'Checkout', late);
      expect(await api.stock()).toEqual({ 100: 47, 1000: 1 });
    });

  if (version === '1.2')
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
