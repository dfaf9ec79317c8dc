import { range } from '../support/api.js';
import { startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { OPERATOR_KEY, STORED_PROFILES } from '../support/scratch.js';
import { staffed } from '../support/staff.js';
import { close, journalRows } from '../support/store.js';

const STORES = ['a', 'b', 'c'];

describe.each(STORED_PROFILES)('the closings of several stores on %s', (profile) => {
  /** Fifteen days of three stores, which all close at the same instant. Every other day needs approval. */
  async function start() {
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
    return { api, auditor: await staffed(app, api, 'auditor', 'auditor', ['a', 'c']) };
  }

  async function listed(api, query) {
    const all = [];
    for (let after = ''; after !== null;) {
      const page = await api.ok('GET', `Closings?${query}${after && `&after=${after}`}`);
      all.push(...page.closings);
      after = page.next;
    }
    return all;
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
