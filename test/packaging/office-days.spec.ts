// What Day, the sheets and the first screen say of a store's days.
import {
  busyLane,
  inBothLanguages,
  openOffice,
  openStoreOffice,
  OVERRUNS,
  zoneAtHour,
} from '../support/office.js';
import { OPERATOR_KEY } from '../support/scratch.js';
import { hire, PASSWORD } from '../support/staff.js';
import { close, sellExactly } from '../support/store.js';

const A4_WIDTH_PX = 763;
const AT_NOON = { TZ: zoneAtHour(12) };
const dayOf = (ago: number, timeZone = AT_NOON.TZ) =>
  new Date(Date.now() - ago * 86_400_000).toLocaleDateString('sv-SE', { timeZone });
const counted = (recycler, cashbox = {}) => ({
  counted: { recycler: { HUF: recycler }, cashbox: { HUF: cashbox } },
});

/** Yesterday one lane was closed and the other was forgotten, which has sold more today. */
async function withForgottenLane(browser = {}) {
  const office = await openStoreOffice({ environment: AT_NOON, browser });
  const other = await office.api.newMachine('shop-2', { store: 'shop' });
  for (const lane of [office.lane, other]) await sellExactly(lane);
  office.turnBack(24);
  await close(other, counted({ 100: 1 }));
  await close(office.safe);
  for (let sale = 0; sale < 2; sale++) await sellExactly(office.lane);
  return office;
}

inBothLanguages((browser, say) => {
  it('follows a forgotten closing from the open day to the sheet that has its sales', async () => {
    const { page, visit, see, link, button, book, expectAccessible } =
      await withForgottenLane(browser);
    const twoDays = say(
      /also has sales of .* \(1 sale, Ft\s100\)/,
      /más napok eladásait is tartalmazza: .* \(1 eladás, 100\sFt\)/,
    );
    await visit(`/day/${dayOf(1)}`);
    await link(say('Close Front door', 'Front door zárása')).click();
    await button(say('Compare with the books', 'Egyeztetés a nyilvántartással')).click();
    await see(twoDays);
    await expectAccessible();
    await book(say('Close the day', 'Zárás könyvelése'));
    await see(say('Cash report', 'Pénztárjelentés'));
    await see(twoDays);
    await visit(`/day/${dayOf(1)}`);
    await see(say('1 sale of this day went into', 'E nap 1 eladását egy másik nap zárása'));
    await see(
      say('a part of this day is in another day’s closing', 'e nap egy részét másik nap zárása'),
    );
    expect(
      await page.getByRole('listitem').filter({ hasText: 'Front door' }).innerText(),
    ).not.toContain(say('Nothing to close', 'Nincs mit zárni'));
    await expectAccessible();
  });

  it("puts a shortfall and the next day's find on the month's sheet, with the bags", async () => {
    const { lane, safe, page, visit, see, expectAccessible, printedSheets } = await openStoreOffice(
      { browser },
    );
    await lane.load({ 100: 100 });
    await close(lane, { ...counted({ 100: 50 }), day: '2026-03-03' });
    await close(lane, { ...counted({ 100: 100 }), day: '2026-03-04' });
    await safe.ok('POST', 'Stock/Withdraw?note=Bag 4711', { 100: 7 });
    await close(safe, { day: '2026-03-04' });
    await visit('/sheet/2026-03');
    await see('Bag 4711');
    expect(await page.getByRole('table').innerText()).toMatch(
      say(
        /-Ft\s5,000\s+Front door: Shortfall Ft\s5,000[^]*\+Ft\s5,000\s+Front door: Surplus Ft\s5,000.*Safe: Not counted/,
        /-5000\sFt\s+Front door: Hiány 5000\sFt[^]*\+5000\sFt\s+Front door: Többlet 5000\sFt.*Széf: Nincs megszámolva/,
      ),
    );
    await expectAccessible();
    expect(await printedSheets()).toBe(1);
  });

  it('prints the change order in rolls, and fills in the delivery from it', async () => {
    const office = await openStoreOffice({ browser });
    const {
      api,
      lane,
      safe,
      page,
      visit,
      see,
      field,
      button,
      book,
      expectAccessible,
      printedSheets,
    } = office;
    await visit('/stores');
    await field(
      say('Pieces in a roll or bundle Ft 100', 'Darab egy rolniban vagy kötegben 100 Ft'),
    ).fill('50');
    await button(say('Save', 'Mentés')).click();
    await see(say('The settings are saved', 'A beállítások elmentve'));
    for (let day = 0; day < 8; day++) {
      await lane.load({ 100: 100 });
      office.turnBack(24);
    }
    const { order, daysLeft } = await api.ok('GET', 'Stores/shop/ChangeOrder');
    await visit('/lanes/shop-safe');
    await see(say(`will last ${daysLeft} day`, `${daysLeft} napra elég`));
    await page.getByRole('cell', { name: `${order[100] / 50} × 50` }).waitFor();
    await expectAccessible();
    expect(await printedSheets()).toBe(1);
    await page.evaluate('window.print = () => undefined');
    await button(say('Print the order', 'Rendelés nyomtatása')).click();
    await lane.load({ 100: 150 });
    await visit('/lanes/shop-safe/delivery');
    await page
      .getByRole('button', { name: say('Fill in the order printed', 'a kinyomtatott rendelésből') })
      .click();
    await book(say('Book the delivery', 'Ellátmány könyvelése'));
    await see(say(/^Booked\./, /^Lekönyvelve\./));
    expect((await safe.ledger()).at(-1).in).toEqual({ HUF: order });
  });

  it("shows a lane's status on its card", async () => {
    const { api, lane, visit, see, expectAccessible, turnBack } = await openStoreOffice({
      browser,
    });
    await lane.load({ 100: 1 });
    await api.ok('PUT', 'Machines/shop-1/Status', { waiting: 3, without: [100], cashbox: 'full' });
    turnBack(1);
    await visit('/');
    for (const text of say(
      ['Silent since', '3 sales waiting', 'Cannot pay Ft 100', 'Cashbox full'],
      ['Nem jelentkezik', '3 eladás várakozik', 'Elakadt tár: 100 Ft', 'A kazetta megtelt'],
    ))
      await see(text);
    await expectAccessible();
  });
});

it('fills in a deposit from the change order', async () => {
  const { api, lane, visit, field, button, turnBack } = await openStoreOffice();
  await lane.load({ 100: 1 });
  turnBack(8 * 24);
  await visit('/lanes/shop-safe/deposit');
  await button('Fill in from today’s change order').click();
  const { deposit } = await api.ok('GET', 'Stores/shop/ChangeOrder');
  expect(await field('In the bag Ft 100').inputValue()).toBe(`${deposit[100]}`);
});

it("lists each lane, the safe and each bag on the day's sheet", async () => {
  const { lane, safe, api, page, visit, see, printedSheets } = await openStoreOffice({
    environment: AT_NOON,
  });
  await api.newMachine('shop-2', { store: 'shop', name: 'Side door' });
  await sellExactly(lane, 1000);
  await close(lane, { counted: { recycler: { HUF: { 1000: 1, 5: 1 } } } });
  for (const bag of ['A1', 'A2']) await safe.ok('POST', `Stock/Withdraw?note=${bag}`, { 100: 2 });
  await close(safe);
  await visit(`/sheet/${dayOf(0)}`);
  await see('Bags');
  expect(await page.getByRole('article').innerText()).toMatch(
    /Front door\s+Ft\s1,000\s+\+Ft\s5\s+Surplus Ft\s5 · Not counted: Cashbox[^]*Side door\s+No closing\s+Safe[^]*To the bank: A1[^]*To the bank: A2/,
  );
  expect(await printedSheets()).toBe(1);
});

it.each([
  ['nothing', {}],
  ['only an empty euro cashbox', { counted: { cashbox: { EUR: {} } } }],
])('gives no tick to a closing that counted %s', async (_, body) => {
  const { lane, safe, page, visit, see } = await openStoreOffice({ environment: AT_NOON });
  await sellExactly(lane);
  await close(lane, body);
  await close(safe);
  await visit('/day');
  await see('Not counted: Recycler; Cashbox');
  expect(await page.locator('.good').count()).toBe(0);
  await visit('/closings/shop-1/1');
  await see('Seal');
  expect(await page.getByRole('article').textContent()).toMatch(
    /Not countedRecycler; CashboxDiscrepancies in allnot known(?!.*Counted by)/,
  );
});

it.each([
  ['a delivery', 'shop-safe', ({ safe }) => safe.load({ 100: 5 })],
  ['a count', 'shop-1', ({ lane }) => lane.ok('POST', 'Stock/Recount', { 100: 1 })],
])('takes %s of the next morning for today’s', async (_, id, bookIt) => {
  const TZ = zoneAtHour(7);
  const office = await openStoreOffice({ environment: { TZ } });
  const { api, lane, safe, page, visit, see, button, book, turnBack } = office;
  await sellExactly(lane);
  turnBack(9);
  for (const machine of [lane, safe]) await close(machine);
  await bookIt(office);
  await visit(`/day/${dayOf(1, TZ)}`);
  await see('This day is closed');
  await visit('/day');
  await page.waitForURL(`**/day/${dayOf(0, TZ)}`);
  await visit(`/lanes/${id}/close`);
  await button('Compare with the books').click();
  await book('Close the day');
  await see('Cash report');
  expect((await api.on(id).ok('GET', 'Closings/2')).day).toBe(dayOf(0, TZ));
});

it("closes the safe into the day of a forgotten lane's takings", async () => {
  const { lane, safe, visit, see, turnBack } = await openStoreOffice({ environment: AT_NOON });
  await close(safe, { day: dayOf(2) });
  await sellExactly(lane);
  turnBack(24);
  await close(lane, { takings: { HUF: { 100: 1 } } });
  await visit(`/day/${dayOf(1)}`);
  await see('Close the safe');
});

it('keeps a forgotten safe open, although the lane has closed another day since', async () => {
  const { lane, safe, visit, see, turnBack } = await openStoreOffice({ environment: AT_NOON });
  await close(safe, { day: dayOf(2) });
  await sellExactly(lane);
  turnBack(24);
  await close(lane, { takings: { HUF: { 100: 1 } } });
  await sellExactly(lane);
  await close(lane);
  await visit(`/day/${dayOf(1)}`);
  await see('Close the safe');
});

it("names the days of a week's closing as one range", async () => {
  const { lane, visit, see, turnBack } = await openStoreOffice({ environment: AT_NOON });
  for (let day = 0; day < 7; day++) {
    turnBack(24);
    await sellExactly(lane);
  }
  await close(lane);
  await visit(`/sheet/${dayOf(0)}`);
  await see(/also has sales of \d+ \w+ \d+ – \d+ \w+ \d+ \(6 sales\)/);
});

it("sums the lanes' sales of another date into one remark on the month's sheet", async () => {
  const { api, lane, page, visit, see, turnBack } = await openStoreOffice({ environment: AT_NOON });
  const lanes = [lane, await api.newMachine('shop-2', { store: 'shop' })];
  for (const each of [...lanes, ...lanes]) await sellExactly(each);
  turnBack(24);
  for (const each of lanes) await sellExactly(each);
  for (const each of lanes) await close(each);
  await visit(`/sheet/${dayOf(1).slice(0, 7)}`);
  await see(/closings also have sales of \d+ \w+ \d+ \(2 sales, Ft\s200\)/);
  expect((await page.getByRole('table').innerText()).match(/sales of/g)).toHaveLength(1);
});

it('does not follow a closing that is dated in the future', async () => {
  const { lane, page, visit, see, execute } = await openStoreOffice({ environment: AT_NOON });
  await close(lane);
  execute(`UPDATE closings SET day = '2099-01-01'`);
  await sellExactly(lane);
  await visit('/day');
  await see('Close Front door');
  expect(page.url()).toContain(`#/day/${dayOf(0)}`);
});

it("goes by the service's clock, if the computer's is a day off", async () => {
  const { api, page, visit, see } = await openOffice({ environment: AT_NOON });
  await sellExactly(api);
  await page.clock.install({ time: Date.now() + 86_400_000 });
  await visit('/lanes/default');
  await see('1 sale today');
  expect(await page.locator('time').innerText()).toMatch(/^1\d:\d\d$/);
});

describe("a store's only manager", () => {
  async function signedIn(prepare?) {
    const office = await openStoreOffice({ environment: { OPERATOR_KEY } });
    await hire(office.api, 'head', 'manager', null);
    const manager = await hire(office.api, 'manager', 'manager', ['shop']);
    await prepare?.(office, manager);
    await office.visit('/', { unlocks: false });
    await office.field('Id').fill('manager');
    await office.field('Password').fill(PASSWORD);
    await office.page.keyboard.press('Enter');
    await office.see('The most urgent first');
    return office;
  }
  const loadAndLose = async ({ lane }, manager) => {
    await manager.on('shop-1').load({ 100: 90 });
    await close(lane, counted({ 100: 40 }));
  };

  it.each(['count', 'close'])('is told before a %s who can approve it', async (tab) => {
    const { page, visit } = await signedIn();
    await visit(`/lanes/shop-1/${tab}`);
    expect(await page.getByRole('alert').innerText()).toMatch(
      /you cannot approve.*Who can: The head, the operator/,
    );
  });

  it('sees on the first screen what waits', async () => {
    const { page } = await signedIn(loadAndLose);
    expect(await page.getByRole('alert').innerText()).toMatch(
      /Waiting for approval\s+Front door, .*Shortfall Ft\s5,000/,
    );
  });

  it('is named on the sheet after approving a closing with a load of their own', async () => {
    const { page, see, link, field, button } = await signedIn(loadAndLose);
    await link(/Front door, /).click();
    await see('The manager: Loaded Ft 9,000 from the safe');
    await field('What you have checked').fill('Looked');
    await button('Approve').click();
    await see('This closing is approved');
    expect(await page.getByRole('article').innerText()).toMatch(
      /Entries that the approver booked\s+1\b/,
    );
  });
});

it.each(['en-GB', 'hu-HU'])(
  'prints a closing with every piece of two currencies on one page, in %s',
  async (locale) => {
    const { api, lane, page, visit, see, printedSheets } = await openStoreOffice({
      browser: { locale },
    });
    const [HUF, EUR] = (await api.ok('GET', 'Currencies')).currencies.map(({ denominations }) =>
      Object.fromEntries(denominations.map((value) => [value, 120])),
    );
    await lane.load({ 100: 50 });
    await lane.ok('POST', 'Checkout', { inserted: { 2: 1 }, currency: 'EUR', price: 728 });
    const { seal } = await close(lane, {
      counted: { recycler: { HUF }, cashbox: { HUF, EUR } },
      takings: { HUF, EUR },
    });
    await visit('/closings/shop-1/1');
    await see(seal.slice(0, 8));
    expect(await printedSheets()).toBe(1);
    await page.emulateMedia({ media: 'print' });
    await page.setViewportSize({ width: A4_WIDTH_PX, height: 1000 });
    expect(await page.evaluate(OVERRUNS)).toEqual([]);
  },
);

it("names the lanes in the safe's entries, and the safe on Day", async () => {
  const { lane, safe, page, visit, see } = await openStoreOffice();
  await lane.load({ 100: 1 });
  await close(safe, { day: '2026-03-03' });
  await visit('/lanes/shop-safe');
  await see('Sent Ft 100 to Front door');
  await visit('/day');
  await see('Safe, 3 March 2026');
  expect(await page.getByRole('main').innerText()).not.toMatch(/shop-/);
});

it('marks no tube of a lane that it says is in order', async () => {
  const { api, page, visit, see } = await openOffice();
  await busyLane(api, 'default', 400);
  await visit('/');
  await see('In order');
  expect(await page.getByText('▾').count()).toBe(0);
});

it('shows a jam once', async () => {
  const { api, page, visit, see } = await openOffice();
  await api.load({ 100: 3 });
  await api.ok('POST', 'Checkout', { inserted: { 500: 1 }, price: 200 });
  await api.ok('POST', 'Ledger/2/Dispensed', {});
  await visit('/lanes/default');
  await see('Jam on No. 2');
  expect(await page.getByText('Jam on No. 2').count()).toBe(1);
});

it('shows a late sale at the time of its cash', async () => {
  const { api, page, visit, see } = await openOffice({ environment: AT_NOON });
  await api.ok('POST', 'Checkout', {
    inserted: { 5: 1 },
    price: 5,
    dispensed: {},
    secondsAgo: 6 * 3600,
  });
  await visit('/lanes/default');
  await see(/reported 1\d:/);
  expect(await page.locator('time').innerText()).toMatch(/^0\d:/);
});

it('offers one store neither a store picker nor a calendar report', async () => {
  const { page, visit, see } = await openStoreOffice();
  await visit('/more');
  await see('Find a receipt');
  expect(await page.getByRole('combobox').or(page.getByText('Calendar')).count()).toBe(0);
});

it('fits a count of two currencies on a desk’s screen, with the other euros on request', async () => {
  const { lane, safe, visit, field, button } = await openStoreOffice({
    browser: { viewport: { width: 1366, height: 768 } },
  });
  for (const machine of [safe, lane]) await machine.load({ 2: 1 }, 'EUR');
  await visit('/lanes/shop-1/close');
  const { y, height } = await button('Compare with the books').boundingBox();
  expect(y + height).toBeLessThanOrEqual(768);
  expect(await field('Cashbox, EUR €5').count()).toBe(0);
  await button('Other EUR pieces').click();
  await field('Cashbox, EUR €5').waitFor();
});
