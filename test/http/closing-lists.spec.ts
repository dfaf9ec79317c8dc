import { range, refusal } from '../support/api.js';
import { startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { OPERATOR_KEY, shared, STORED_PROFILES } from '../support/scratch.js';
import { staffed } from '../support/staff.js';
import { close, journalRows } from '../support/store.js';

const STORES = ['a', 'b', 'c'];

async function listed(api, query) {
  const all = [];
  for (let after = ''; after !== null;) {
    const page = await api.ok('GET', `Closings?${query}${after && `&after=${after}`}`);
    all.push(...page.closings);
    after = page.next;
  }
  return all;
}

describe.each(STORED_PROFILES)('twelve days of closings of two machines, on %s', (profile) => {
  const closed = shared(async () => {
    const { api } = await startApp(profile, { TZ: 'Europe/Budapest' });
    const lanes = [api, await api.newMachine('007')];
    for (const day of range(12)) {
      for (const [at, lane] of lanes.entries()) {
        setClock(Date.parse('2026-11-01T12:00Z') + day * 86_400_000 + at);
        await close(lane, day === 0 ? { load: { EUR: { 0.5: 3 } } } : {});
      }
    }
    return { api };
  });
  const names = async (query) =>
    (await listed(closed.api, query)).map(({ machine, number }) => `${machine}/${number}`);

  it.each([5, 24])('are listed the latest first, in pages of %d', async (limit) => {
    expect(await names(`limit=${limit}`)).toEqual(
      range(12).flatMap((n) => [`007/${12 - n}`, `default/${12 - n}`]),
    );
  });

  it('are filtered by machine and period', async () => {
    expect(await names('machine=007&limit=1&from=2026-11-02&to=2026-11-03')).toEqual([
      '007/3',
      '007/2',
    ]);
  });

  it('are not pending, since they are in no store', async () => {
    expect(await names('pending=true')).toEqual([]);
  });

  it.each(['after=3', 'from=yesterday', 'from=2026-11-02&to=2026-11-01', 'pending=yes'])(
    'are not listed for %s',
    async (query) => {
      expect(await closed.api.get(`Closings?${query}`)).toMatchObject(
        refusal(400, 'INVALID_REQUEST'),
      );
    },
  );

  it('are in the journal the oldest first', async () => {
    expect((await closed.api.ok('GET', 'Closings/Export?locale=hu-HU')).split('\r\n')).toEqual([
      'day;voucher;store;machine;debit;credit;currency;amount',
      '2026-11-01;default/1;;default;cash;outside;EUR;1,5',
      "2026-11-01;'007/1;;'007;cash;outside;EUR;1,5",
      '',
    ]);
  });
});

describe.each(STORED_PROFILES)('the closings of several stores on %s', (profile) => {
  /** Fifteen days of three stores, which all close at the same instant. Every other day needs approval. */
  const closed = shared(async () => {
    const { app, api } = await startApp(profile, { OPERATOR_KEY, TZ: 'UTC' });
    for (const store of STORES) {
      await api.ok('PUT', `Stores/${store}`, {});
      await api.newMachine(`lane-${store}`, { store });
    }
    for (const day of range(15)) {
      setClock(Date.parse('2026-11-01T20:00Z') + day * 86_400_000);
      const body = { load: { HUF: { 5: 1 } }, counted: day % 2 ? { recycler: { HUF: {} } } : {} };
      for (const store of STORES) await close(api.on(`lane-${store}`), body);
    }
    return { app, api };
  });

  async function start() {
    const { app, api } = closed;
    return { api, auditor: await staffed(app, api, 'auditor', 'auditor', ['a', 'c']) };
  }

  it.each(['limit=100', 'limit=3&from=2026-11-03&to=2026-11-09', 'limit=4&pending=true'])(
    "are listed for staff in the operator's order, with %s",
    async (query) => {
      const { api, auditor } = await start();
      const expected = (await listed(api, query)).filter(({ store }) => store !== 'b');
      expect(expected.length).toBeGreaterThan(13);
      expect(await listed(auditor, query)).toEqual(expected);
    },
  );

  it("are in the staff's journal in the operator's order", async () => {
    const { api, auditor } = await start();
    const all = await journalRows(api, '?from=2026-11-02');
    expect(await journalRows(auditor, '?from=2026-11-02')).toEqual(
      all.filter(({ store }) => store !== 'b'),
    );
  });

  it('keep to the period when the cursor lies outside it', async () => {
    const { api } = await start();
    const { closings } = await api.ok('GET', 'Closings?to=2026-11-01&after=2026-11-09.1.lane-a.9');
    expect(closings.map(({ day }) => day)).toEqual(Array(3).fill('2026-11-01'));
  });
});
