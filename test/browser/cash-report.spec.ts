import {
  counted,
  onDeskAndPhone,
  openOffice,
  openStoreOffice,
  OVERRUNS,
} from '../support/office.js';
import { close, eventfulDay, sellExactly } from '../support/store.js';

const A4_WIDTH_PX = 763;

describe.each(['en-GB', 'hu-HU'])("an eventful day's report, in %s,", (locale) => {
  async function atReport() {
    const office = await openOffice({ browser: { locale } });
    const { api, page, visit, see } = office;
    const { lane } = await eventfulDay(api);
    await api.ok('PATCH', 'Machines/shop-1', { name: 'W'.repeat(75) });
    await lane.ok('POST', 'Checkout', { inserted: { 20000: 99 }, price: 1_978_700, dispensed: {} });
    await lane.ok('POST', 'Payout', { amount: 0, dispensed: { 100: 1 } });
    await lane.ok('POST', 'Checkout', { inserted: { 1: 1 }, currency: 'EUR', price: 409 });
    const { seal } = await close(lane, { counted: { recycler: { HUF: await lane.stock() } } });
    await visit('/closings/shop-1/2');
    await see(seal.slice(0, 8));
    return { ...office, lane, text: () => page.getByRole('article').innerText() };
  }

  it('has tables that add up, with what was paid too little and too much', async () => {
    const { page, text } = await atReport();
    expect(await text()).toMatch(/1.?300[^]*-\D*100/);
    const tables = await page.evaluate(
      `[...document.querySelectorAll('.totals')].map((table) => [...table.querySelectorAll('td')].map((cell) => cell.innerText))`,
    );
    expect(tables).toHaveLength(3);
    const notOfNumber = locale === 'hu-HU' ? /[^\d,-]/g : /[^\d.-]/g;
    for (const cells of tables) {
      const figures = cells.map((cell) => Number(cell.replace(notOfNumber, '').replace(',', '.')));
      const total = figures.pop();
      expect(figures.reduce((sum, figure) => sum + figure)).toBeCloseTo(total, 3);
    }
  });

  it('fits one page of A4, and rolls of 80 and 58 mm', async () => {
    const { page, printedSheets } = await atReport();
    expect(await printedSheets()).toBe(1);
    await page.emulateMedia({ media: 'print' });
    const overrunsByWidth = {};
    for (const millimetres of [210, 80, 58]) {
      const width = Math.floor(((millimetres - 8) * 96) / 25.4);
      await page.setViewportSize({ width, height: 1000 });
      overrunsByWidth[millimetres] = await page.evaluate(OVERRUNS);
    }
    expect(overrunsByWidth).toEqual({ 210: [], 80: [], 58: [] });
  });

  it('is the same after the lane has been renamed and has sold more', async () => {
    const { api, lane, page, text } = await atReport();
    const first = await text();
    await api.ok('PATCH', 'Machines/shop-1', { name: 'Renamed' });
    await sellExactly(lane, 5);
    await page.reload();
    expect(await text()).toBe(first);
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

onDeskAndPhone((browser, say) => {
  it('names the rate at which euros were taken', async () => {
    const { lane, visit, see, expectAccessible } = await openStoreOffice({ browser });
    await lane.load({ 100: 1 });
    await lane.ok('POST', 'Checkout', { inserted: { 2: 1 }, currency: 'EUR', price: 728 });
    await close(lane, counted({ 1000: 1 }));
    await visit('/closings/shop-1/1');
    await see(say('€2 at 414', '2 €, árfolyam: 414'));
    await expectAccessible();
  });

  it("lists each bag on the safe's report", async () => {
    const { safe, visit, see } = await openStoreOffice({ browser });
    await safe.ok('POST', 'Stock/Withdraw?note=bag 7', { 100: 2 });
    await close(safe);
    await visit('/closings/shop-safe/1');
    await see(say('2. To the bank: bag 7', '2. A bankba: bag 7'));
  });
});
