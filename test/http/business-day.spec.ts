import { startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { afterTest } from '../support/scratch.js';
import { close } from '../support/store.js';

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
