import { LOGGER } from '../../src/platform/telemetry/logger.js';
import { refusal } from '../support/api.js';
import { faultsOf, sharedApp, startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { afterTest, STORED_PROFILES } from '../support/scratch.js';
import { close, sellExactly } from '../support/store.js';

const [NOW, NEXT_YEAR] = ['2026-12-21T12:00:00.000Z', '2027-12-21T12:00:00.000Z'];
const TODAY = '2026-12-21';

describe.each(STORED_PROFILES)("a closing's day on %s", (profile) => {
  const service = sharedApp(profile, { TZ: 'Europe/Budapest' });

  async function start(at = NOW) {
    setClock(at);
    const { app, api } = service;
    return { app, api, ...(await service.newShop({ lanes: 2, tolerance: 500 })) };
  }

  async function afterSaleNextYear() {
    const store = await start();
    setClock(NEXT_YEAR);
    await sellExactly(store.lane);
    setClock(NOW);
    return store;
  }

  async function afterClosingNextYear() {
    const store = await start('2026-12-20T12:00Z');
    await close(store.lane);
    setClock(NEXT_YEAR);
    await close(store.lane);
    setClock(NOW);
    return store;
  }

  it.each([
    [
      'after midnight',
      ['12-21T10:00Z', '12-21T15:00Z', '12-21T22:59Z', '12-22T00:30Z'],
      '12-22T01:15Z',
      '12-21',
    ],
    ['the next morning', ['12-21T10:00Z'], '12-22T07:00Z', '12-21'],
    ['on a tie', ['12-21T22:59Z', '12-21T23:00Z'], '12-22T01:15Z', '12-22'],
    [
      'on the day with 23 hours',
      ['03-28T23:00Z', '03-29T21:59Z', '03-29T22:00Z'],
      '03-29T23:00Z',
      '03-29',
    ],
    [
      'on the day with 25 hours',
      ['10-24T22:00Z', '10-25T22:59Z', '10-25T23:00Z'],
      '10-26T00:30Z',
      '10-25',
    ],
    ['without a sale', [], '12-21T23:30Z', '12-22'],
  ])('is the day of most of its sales, %s', async (_, sales, closedAt, day) => {
    const api = await service.newLane();
    for (const at of sales) {
      setClock(`2026-${at}`);
      await sellExactly(api);
    }
    setClock(`2026-${closedAt}`);
    const expected = { day: `2026-${day}`, sales: sales.length };
    expect(await api.ok('GET', 'Closings/Current')).toMatchObject(expected);
    expect(await close(api)).toMatchObject(expected);
  });

  it('lists the sales by their dates, in Current as in the closing', async () => {
    const { lane } = await start('2026-11-30T22:59Z');
    for (const price of [100, 200, 500]) await sellExactly(lane, price);
    setClock('2026-11-30T23:00Z');
    for (const price of [5, 10, 20, 50]) await sellExactly(lane, price);
    const expected = {
      day: '2026-12-01',
      days: [
        { date: '2026-11-30', currency: 'HUF', sales: 3, revenue: 800 },
        { date: '2026-12-01', currency: 'HUF', sales: 4, revenue: 85 },
      ],
    };
    expect(await lane.ok('GET', 'Closings/Current')).toMatchObject(expected);
    expect(await close(lane)).toMatchObject(expected);
  });

  describe('after one sale under a clock that was a year ahead', () => {
    it('gives later entries their true time in occurredAt', async () => {
      const { lane } = await afterSaleNextYear();
      await sellExactly(lane);
      expect(await lane.ledger()).toMatchObject([
        { at: NEXT_YEAR, occurredAt: null },
        { at: NEXT_YEAR, occurredAt: NOW },
      ]);
    });

    it('closes the lane as today, at the time of the clock', async () => {
      const { app, lane } = await afterSaleNextYear();
      await sellExactly(lane);
      expect(await close(lane)).toMatchObject({
        day: TODAY,
        at: NOW,
        days: [{ date: TODAY, sales: 2, revenue: 200 }],
        needsApproval: false,
      });
      expect(await faultsOf(app, lane.machine)).toEqual([]);
    });

    it('closes the safe as today', async () => {
      const { lane, safe } = await afterSaleNextYear();
      await close(lane);
      expect((await close(safe)).day).toBe(TODAY);
    });

    it('dates the following days by their own sales', async () => {
      const { lane } = await afterSaleNextYear();
      await close(lane);
      setClock('2026-12-22T12:00Z');
      await sellExactly(lane);
      setClock('2026-12-23T07:00Z');
      expect((await close(lane)).day).toBe('2026-12-22');
    });

    it('still shows how long a sale has waited for its closing', async () => {
      const { api, lane } = await afterSaleNextYear();
      await close(lane);
      await sellExactly(lane);
      setClock('2026-12-21T13:00Z');
      expect(await api.ok('GET', '/metrics')).toContain(
        `age_seconds{machine="${lane.machine}"} 3600\n`,
      );
    });

    it('logs one warning', async () => {
      const { app, lane } = await afterSaleNextYear();
      const warn = jest.spyOn(app.get(LOGGER), 'warn');
      for (const price of [100, 200]) await sellExactly(lane, price);
      expect(warn.mock.calls).toEqual([
        [
          { machine: lane.machine, lastEntryAt: NEXT_YEAR },
          expect.stringContaining('clock is behind'),
        ],
      ]);
    });
  });

  it('leaves occurredAt null while the clock is at most a minute behind', async () => {
    const { lane } = await start();
    await sellExactly(lane);
    setClock(Date.parse(NOW) - 60_000);
    await sellExactly(lane);
    expect((await lane.ledger())[1]).toMatchObject({ at: NOW, occurredAt: null });
  });

  describe('after a closing of next year', () => {
    it('closes that lane as today, for a manager to approve', async () => {
      const { lane } = await afterClosingNextYear();
      expect(await close(lane)).toMatchObject({ day: TODAY, needsApproval: true });
    });

    it('lets no other machine follow it', async () => {
      const { lanes } = await afterClosingNextYear();
      expect(await close(lanes[1])).toMatchObject({ day: TODAY, needsApproval: false });
    });

    it('accepts a day from the last true one on', async () => {
      const { lane } = await afterClosingNextYear();
      expect(await lane.post('Closings', { day: '2026-12-19' })).toMatchObject(
        refusal(400, 'INVALID_REQUEST', /before that of the last closing, 2026-12-20/),
      );
      expect((await close(lane, { day: '2026-12-20' })).day).toBe('2026-12-20');
    });
  });

  it('lets no machine follow a closing of tomorrow, made by a clock that is hours ahead', async () => {
    const { lanes } = await start('2026-12-21T23:30Z');
    await close(lanes[0]);
    setClock('2026-12-21T20:00Z');
    expect((await close(lanes[1])).day).toBe(TODAY);
  });

  it.each([
    ['2019-01-01', true],
    ['2026-12-19', true],
    ['2026-12-20', false],
  ])("asks for approval when today's sales are closed as %s: %s", async (day, needsApproval) => {
    const { lane } = await start();
    await sellExactly(lane);
    expect(await close(lane, { day })).toMatchObject({ needsApproval, days: [{ date: TODAY }] });
  });
});

describe('on a Node that has only English locale data', () => {
  async function startInEnglish() {
    const { DateTimeFormat } = Intl;
    const english = jest
      .spyOn(Intl, 'DateTimeFormat')
      .mockImplementation((_, options) => new DateTimeFormat('en-US', options));
    afterTest(() => english.mockRestore());
    setClock('2026-12-20T23:05:09Z');
    return (await startApp('InMemory', { TZ: 'Europe/Budapest' })).api;
  }

  it("spells a closing's day year first", async () => {
    expect((await close(await startInEnglish())).day).toBe('2026-12-21');
  });

  it("spells an export's times year first", async () => {
    const api = await startInEnglish();
    await api.load({ 5: 1 });
    expect(await api.ok('GET', 'Ledger/Export?locale=en')).toContain('1,2026-12-21 00:05:09,load');
  });
});
