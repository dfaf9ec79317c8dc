import Sqlite from 'better-sqlite3';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ServiceProcess } from '../../harness/service-process.js';
import { Api } from './api.js';
import { openBrowser } from './browser.js';
import { proxyTo } from './proxy.js';
import { afterTest, databaseFile, OPERATOR_KEY } from './scratch.js';
import { openStore } from './store.js';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

/** The tests of a file share a service for each environment, since a start takes seconds. */
const services = new Map();

afterAll(async () => {
  for (const { service, place } of services.values()) {
    await service.stop('SIGKILL');
    rmSync(place.folder, { recursive: true });
  }
});

async function startService(environment) {
  const folder = mkdtempSync(join(tmpdir(), 'checkout-test-'));
  const place = { folder, environment: { DATABASE: 'SQLite', ...environment } };
  const service = await ServiceProcess.start(place);
  new Sqlite(databaseFile(place)).exec(`VACUUM INTO '${folder}/new.db'`).close();
  return { service, place };
}

/** Puts every table back as it was at the first start. */
function resetDatabase(place) {
  const database = new Sqlite(databaseFile(place));
  database.exec(`PRAGMA foreign_keys = OFF; ATTACH '${place.folder}/new.db' AS new`);
  const tables = database.prepare(`SELECT name FROM sqlite_master WHERE type = 'table'`).all();
  const refills = tables.map(
    ({ name }) => `DELETE FROM main.${name}; INSERT INTO main.${name} SELECT * FROM new.${name};`,
  );
  database.exec(`BEGIN IMMEDIATE; ${refills.join(' ')} COMMIT`).close();
}

async function emptyService(environment, ownService: boolean) {
  const key = ownService ? Symbol() : JSON.stringify(environment);
  if (services.has(key)) resetDatabase(services.get(key).place);
  else services.set(key, await startService(environment));
  return services.get(key);
}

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
    async signInAs(id: string, password: string) {
      await page.locator('[autocomplete=username]').fill(id);
      await page.locator('[autocomplete=current-password]').fill(password);
      await page.keyboard.press('Enter');
    },
    /** The text of the file that this button downloads. */
    async download(name: string) {
      const [file] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
      return readFileSync(await file.path(), 'utf8');
    },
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

/**
 * The built service with an empty database, and its page in a browser. With `prefixed`, through a proxy that can fail.
 * The service remembers rates and each lane's sales left for a while, so a test of those needs `ownService`.
 */
export async function openOffice({
  environment = {},
  prefixed = false,
  browser = {},
  ownService = false,
} = {}) {
  const { service, place } = await emptyService(environment, ownService);
  const api = new Api(service.url, { key: environment.OPERATOR_KEY });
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
    requests,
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

const PHONE = { width: 360, height: 740 };
const DESK = { width: 1200, height: 800 };

/** Defines tests for each browser. `say` picks the English or the Hungarian text. */
function inBrowsers(browsers, defineTests) {
  describe.each(browsers)('in $locale, $viewport.width px wide', (browser) =>
    defineTests(browser, (en, hu) => (browser.locale === 'hu-HU' ? hu : en)),
  );
}

/** On a phone in each language. */
export function inBothLanguages(defineTests) {
  inBrowsers(
    ['en-GB', 'hu-HU'].map((locale) => ({ locale, viewport: PHONE })),
    defineTests,
  );
}

/** On a desk in English, and on a phone in Hungarian. */
export function onDeskAndPhone(defineTests) {
  const browsers = [
    { locale: 'en-GB', viewport: DESK },
    { locale: 'hu-HU', viewport: PHONE },
  ];
  inBrowsers(browsers, defineTests);
}

/** Defines tests for the plainest `setup` of `openOffice`, and for the most demanding. */
export function inBothSetups(defineTests) {
  describe.each([
    ['open, on a desk', {}],
    [
      'with a key, under a path prefix, on a phone',
      { environment: { OPERATOR_KEY }, prefixed: true, browser: { viewport: PHONE } },
    ],
  ])('%s', (_, setup) => defineTests(setup));
}

/** A time zone in which it is that hour now. */
export function zoneAtHour(hour: number) {
  const behind = ((new Date().getUTCHours() - hour + 36) % 24) - 12;
  return `Etc/GMT${behind < 0 ? '' : '+'}${behind}`;
}

/** An environment in which no test runs over midnight. */
export const AT_NOON = { TZ: zoneAtHour(12) };

export function dayOf(daysAgo: number, timeZone = AT_NOON.TZ) {
  return new Date(Date.now() - daysAgo * 86_400_000).toLocaleDateString('sv-SE', { timeZone });
}

/** The body of a closing that has counted these forints. */
export function counted(recycler, cashbox = {}) {
  return { counted: { recycler: { HUF: recycler }, cashbox: { HUF: cashbox } } };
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
