import Sqlite from 'better-sqlite3';
import { readFileSync } from 'node:fs';
import { openBrowser } from './browser.js';
import { proxyTo } from './proxy.js';
import { afterTest, databaseFile, newPlace, startProcess } from './scratch.js';
import { openStore } from './store.js';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

function controlsOf(page) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  // Intl puts a no-break space after the currency, which Playwright reads as a plain one.
  const field = (label) => page.getByLabel(label, { exact: true });
  const dialog = page.getByRole('dialog');
  const confirm = async (note?: string) => {
    if (note) await dialog.getByRole('textbox').fill(note);
    await dialog.locator('button[type=submit]').click();
  };
  return {
    page,
    button,
    field,
    dialog,
    confirm,
    see: (text) => page.getByText(text).first().waitFor(),
    link: (name) => page.getByRole('link', { name }).first(),
    async book(action: string, note?: string) {
      await button(action).click();
      await confirm(note);
    },
  };
}

/** What sticks out of the page or of its card. */
export const OVERRUNS = `[...document.querySelectorAll('main *')]
  .filter((part) => {
    const frame = part.matches('dialog') ? document.documentElement : part.parentElement.closest('.flow > section, .card, .notice, html');
    return !part.closest('.scrolls *') && part.getBoundingClientRect().right > frame.getBoundingClientRect().right + 1;
  })
  .map((part) => part.outerHTML.slice(0, 80))`;

/** The built service, and its page in a browser. With `prefixed`, through a proxy that can fail. */
export async function openOffice({ environment = {}, prefixed = false, browser = {} } = {}) {
  const place = await newPlace('SQLite', environment);
  const { api } = await startProcess(place);
  const proxy = prefixed ? await proxyTo(api.url) : undefined;
  const { url } = proxy ?? api;
  const { page, requests, errors } = await openBrowser(browser);
  afterTest(() => {
    expect(errors).toEqual([]);
    expect(
      requests.filter((asked) => !asked.startsWith(url) || /operator-key/.test(asked)),
    ).toEqual([]);
  });
  const office = {
    api,
    place,
    proxy,
    ...controlsOf(page),
    /** Another tab of the same browser, at the same address. */
    async otherTab() {
      const other = await page.context().newPage();
      await other.goto(page.url());
      return controlsOf(other);
    },
    /** With the operator key, unless somebody has signed in or is about to. */
    async visit(path: string, { unlocks = !!environment.OPERATOR_KEY } = {}) {
      await page.goto(`${url}/office#${path}`);
      if (!unlocks || (await page.evaluate(`sessionStorage.getItem('credential')`))) return;
      await page.locator('input[type=password]').last().fill(environment.OPERATOR_KEY);
      await page.keyboard.press('Enter');
      await page.getByRole('navigation').first().waitFor();
    },
    async expectAccessible() {
      const { violations } = await page.evaluate(`${AXE}; axe.run()`);
      const serious = violations.filter(
        ({ impact }) => impact === 'serious' || impact === 'critical',
      );
      expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate(OVERRUNS)).toEqual([]);
    },
    execute(sql: string) {
      new Sqlite(databaseFile(place)).exec(sql).close();
    },
    /** Makes all entries and statuses so far that many hours older. */
    turnBack(hours: number) {
      const ms = hours * 3_600_000;
      office.execute(`UPDATE ledger_entries SET at_ms = at_ms - ${ms};
        UPDATE machines SET last_entry_at_ms = max(0, last_entry_at_ms - ${ms});
        UPDATE lane_statuses SET at_ms = at_ms - ${ms}`);
    },
    async printedSheets() {
      return (await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g).length;
    },
  };
  return office;
}

/** The same, with a store whose safe holds 1,000 hundreds, and its empty lane "Front door". */
export async function openStoreOffice(setup = {}) {
  const office = await openOffice(setup);
  const { lane, safe } = await openStore(office.api, 'shop', { float: { 100: 1000 } });
  await office.api.ok('PATCH', 'Machines/shop-1', { name: 'Front door' });
  return { ...office, lane, safe };
}

/** Runs tests on a phone of 360 px in each language. `say` picks the English or the Hungarian text. */
export function inBothLanguages(defineTests) {
  describe.each(['en-GB', 'hu-HU'])('on a phone, in %s', (locale) =>
    defineTests({ locale, viewport: { width: 360, height: 740 } }, (en, hu) =>
      locale === 'hu-HU' ? hu : en,
    ),
  );
}

/** A time zone in which it is that hour now. */
export function zoneAtHour(hour: number) {
  const behind = ((new Date().getUTCHours() - hour + 36) % 24) - 12;
  return `Etc/GMT${behind < 0 ? '' : '+'}${behind}`;
}

/** A lane whose 50 sales each took a 500 and paid two 100s, with so many of those left. */
export async function busyLane(api, id: string, hundreds: number, settings = {}) {
  const lane = await api.newMachine(id, { capacity: { 100: 700, 200: 0, 500: 2 }, ...settings });
  await lane.load({ 100: 100 + hundreds });
  await Promise.all(
    Array.from({ length: 50 }, (_, sale) =>
      lane.post('Checkout', { inserted: { 500: 1 }, price: 300 }, `receipt-${sale}`),
    ),
  );
  return lane;
}
