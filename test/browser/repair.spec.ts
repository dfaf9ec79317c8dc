// A wrong count in a closing, played to its end against the true cash.
import { busyLane, inBothLanguages, openStoreOffice } from '../support/office.js';
import { close, sellExactly } from '../support/store.js';

const HUF = (pieces) => ({ HUF: pieces });
const RECYCLER = { 100: 20, 1000: 10 };

/**
 * The lane truly has RECYCLER, 40 more thousands that go with the takings, and 5 notes in its
 * cashbox. Its closing has counted `typed` notes in that `row`, and booked them as takings.
 */
async function afterMiscount(typed: number, setup = {}, row = 10_000) {
  const office = await openStoreOffice(setup);
  const { api, lane } = office;
  await api.ok('PATCH', 'Machines/shop-1', { cashboxOnly: [10_000, 20_000] });
  await lane.load({ 100: 20 });
  await lane.ok('POST', 'Checkout', { inserted: { 1000: 50, 10000: 5 }, price: 100_000 });
  await close(lane, {
    counted: { recycler: HUF({ 100: 20, 1000: 50 }), cashbox: HUF({ [row]: typed }) },
    takings: HUF({ 1000: 40, [row]: typed }),
  });
  return office;
}

/** Counts what truly lies in the lane, and closes with what the page suggests. */
async function countAndClose({ see, field, button, book }, say = (en) => en) {
  await field(say('Recycler Ft 100', 'Kiadótár 100 Ft')).fill('20');
  await field(say('Recycler Ft 1,000', 'Kiadótár 1000 Ft')).fill('10');
  await field(say('Cashbox Ft 10,000', 'Kazetta 10 000 Ft')).fill('0');
  await button(say('Compare with the books', 'Egyeztetés a nyilvántartással')).click();
  await book(say('Close the day', 'Zárás könyvelése'));
  await see(say('so the two cancel out', 'a kettő kiegyenlíti egymást'));
}

async function expectRepaired({ lane, safe, page }, inSafe, found) {
  expect(await lane.places()).toEqual([RECYCLER, {}]);
  expect(await safe.stock()).toEqual({ 100: 980, 1000: 40, ...inSafe });
  expect((await lane.ok('GET', 'Closings/2')).currencies.HUF).toMatchObject({
    surplus: 0,
    shortfall: 0,
    ...found,
  });
  await page.waitForLoadState('networkidle');
  expect(await page.locator('a[href$=repair]').count()).toBe(0);
}

inBothLanguages((browser, say) => {
  it('repairs 15 notes for 5 after the real ones have gone to the bank', async () => {
    const office = await afterMiscount(15, { browser });
    const { safe, visit, see, field, link, book, expectAccessible } = office;
    await safe.ok('POST', 'Stock/Withdraw?note=bag', { 10000: 5 });
    await visit('/closings/shop-1/1');
    await link(say('Repair a wrong count', 'Téves megszámolás javítása')).click();
    await see(
      say('more than the books: 10 × Ft 10,000', 'mint a nyilvántartásban: 10 × 10 000 Ft'),
    );
    await field(say('Reason', 'Indok')).fill('Typed 15 for 5');
    await expectAccessible();
    await book(say('Book the difference', 'A különbség könyvelése'));
    await link(say('Count and close again', 'Újraszámolás és zárás')).click();
    await countAndClose(office, say);
    await expectRepaired(office, {}, { shortfall: 100_000 });
  });
});

it('repairs 2 notes for 5, whose takings the books lack', async () => {
  const office = await afterMiscount(2);
  const { visit, see, field, button } = office;
  await visit('/lanes/shop-1/repair');
  expect(await field('Really out Ft 10,000').inputValue()).toBe('5');
  await button('Go on to the count').click();
  await see('the books lack them: 3 × Ft 10,000');
  expect(await office.page.getByText('nothing new to close').count()).toBe(0);
  await countAndClose(office);
  await expectRepaired(office, { 10000: 5 }, { surplus: 30_000 });
});

it('repairs a count whose takings were undone first', async () => {
  const office = await afterMiscount(15);
  const { visit, field, link, book } = office;
  await visit('/lanes/shop-1');
  await link('Undo').click();
  await field('Reason').fill('Wrong');
  await book('Undo');
  await office.see(/^Booked\./);
  await link('Repair a wrong count').click();
  await field('Really out Ft 1,000').waitFor();
  await field('Reason').fill('Typed 15 for 5');
  await book('Book the difference');
  await link('Count and close again').click();
  await countAndClose(office);
  await expectRepaired(office, { 10000: 5 }, { shortfall: 100_000 });
});

it('goes on with the count in another tab, once the takings are put right', async () => {
  const { visit, see, field, book, otherTab } = await afterMiscount(15);
  await visit('/lanes/shop-1/repair');
  await field('Reason').fill('Typed 15 for 5');
  await book('Book the difference');
  await see(/^Booked\./);
  const other = await otherTab();
  await other.see('2. Count again');
  expect(await other.button('Book the difference').count()).toBe(0);
  await other.link('Today').click();
  await other.see('The repair of a wrong count is not finished');
});

describe('between the two steps of a repair,', () => {
  async function afterFirstStep(office) {
    await office.visit('/lanes/shop-1/repair');
    await office.field('Reason').fill('Typed wrong');
    await office.book('Book the difference');
    await office.see(/^Booked\./);
    return office;
  }

  /** The lane has a plan, whose float the safe cannot give whole. Its closing has 10 notes that were never there. */
  async function withPlan() {
    const office = await openStoreOffice();
    const lane = await busyLane(office.api, 'shop-1', 20, { store: 'shop', cashboxOnly: [10_000] });
    const notes = HUF({ 500: 48, 10000: 10 });
    await close(lane, { counted: { cashbox: notes }, takings: notes });
    return afterFirstStep(office);
  }

  it('a closing does not go on while the cashbox is blank', async () => {
    const { see, field, link, button } = await afterFirstStep(await afterMiscount(15));
    await link('Count and close again').click();
    await field('Recycler Ft 100').fill('20');
    await button('Compare with the books').click();
    await see('The repair needs this place counted');
    expect(await button('Close the day').count()).toBe(0);
  });

  it('Refill says so, and suggests no takings', async () => {
    const { see, field, link } = await withPlan();
    await link(/^Refill$/).click();
    await see('The repair of a wrong count is not finished');
    expect(await field('Take out Ft 10,000').inputValue()).toBe('');
  });

  it('the closing suggests no second float', async () => {
    const { field, link, button, dialog } = await withPlan();
    await link('Count and close again').click();
    for (const [label, text] of [
      ['Recycler Ft 100', '20'],
      ['Recycler Ft 500', '2'],
      ['Cashbox Ft 5', '0'],
    ])
      await field(label).fill(text);
    for (const name of ['Compare with the books', 'Close the day']) await button(name).click();
    expect(await dialog.innerText()).toMatch(/Taken out\sFt\s0\sFloat put in\sFt\s0\s/);
  });

  it('a count of the safe settles the takings that the books lacked', async () => {
    const office = await afterFirstStep(await afterMiscount(5, {}, 20_000));
    const inSafe = { 100: 980, 1000: 40, 10000: 5 };
    await office.safe.ok('POST', 'Stock/Recount', inSafe);
    const { see, link, field, button, book } = await office.otherTab();
    await link('Count and close again').click();
    for (const [label, text] of Object.entries({
      'Recycler Ft 100': '20',
      'Recycler Ft 1,000': '10',
      'Cashbox Ft 5': '0',
    }))
      await field(label).fill(text);
    await button('Compare with the books').click();
    await book('Close the day', 'Repair');
    await see('Cash report');
    expect([await office.lane.stock(), await office.safe.stock()]).toEqual([RECYCLER, inSafe]);
  });

  it('another device books the takings that were typed in the wrong row', async () => {
    const office = await afterFirstStep(await afterMiscount(5, {}, 20_000));
    const other = await office.otherTab();
    await other.link('Count and close again').click();
    await countAndClose(other);
    await expectRepaired({ ...office, ...other }, { 10000: 5 }, { shortfall: 50_000 });
  });

  it('the takings that wait are those of the figures that were booked, not of a lost request', async () => {
    const office = await afterMiscount(5, {}, 20_000);
    const { page, visit, see, field, link, book } = office;
    await visit('/lanes/shop-1/repair');
    await field('Really out Ft 10,000').fill('3');
    await field('Reason').fill('Typed wrong');
    await page.route(/Stock\/Adjust/, (route) => route.abort());
    await Promise.all([page.waitForEvent('requestfailed'), book('Book the difference')]);
    await office.button('Book the difference').waitFor();
    await page.unroute(/Stock\/Adjust/);
    await field('Really out Ft 10,000').fill('5');
    await book('Book the difference');
    await see(/^Booked\./);
    await link('Count and close again').click();
    await countAndClose(office);
    await expectRepaired(office, { 10000: 5 }, { shortfall: 50_000 });
  });
});

it("takes a recycler's surplus only from the recycler's takings", async () => {
  const { lane, visit, field } = await openStoreOffice();
  await lane.ok('POST', 'Stock/Adjust', {
    counted: { recycler: HUF({ 2000: 10 }), cashbox: HUF({ 2000: 3 }) },
  });
  await close(lane, {
    counted: { recycler: HUF({ 2000: 20 }), cashbox: HUF({ 2000: 3 }) },
    takings: HUF({ 2000: 5 }),
  });
  await visit('/lanes/shop-1/repair');
  expect(await field('Really out Ft 2,000').inputValue()).toBe('3');
});

it('moves nothing once the safe has been counted', async () => {
  const { safe, visit, see, button } = await afterMiscount(15);
  await safe.ok('POST', 'Stock/Recount', { 100: 980, 1000: 40, 10000: 5 });
  await visit('/lanes/shop-1/repair');
  await see('The safe has been counted since');
  expect(await button('Book the difference').count()).toBe(0);
});

it('is pointed out by the next closing, also after a sale', async () => {
  const { lane, visit, see, field, button, dialog } = await afterMiscount(15);
  await sellExactly(lane);
  await visit('/lanes/shop-1/close');
  await see('Repair a wrong count');
  await field('Recycler Ft 100').fill('1');
  for (const name of ['Compare with the books', 'Close the day']) await button(name).click();
  await dialog.getByText('repair it first').waitFor();
});

it('makes a count that would bar the repair need a reason', async () => {
  const { visit, see, field, button, dialog } = await afterMiscount(15);
  await visit('/lanes/shop-1/count');
  await see('Repair a wrong count');
  await field('Cashbox Ft 10,000').fill('0');
  await button('Book the count').click();
  expect(await dialog.getByRole('alert').innerText()).toMatch(/repair it first/);
});

it('casts no doubt on takings that have replaced the undone ones', async () => {
  const { lane, visit, see } = await afterMiscount(15);
  await lane.ok('POST', 'Ledger/5/Reverse?note=slip');
  await lane.ok('POST', 'Stock/Withdraw', { 1000: 40, 10000: 5 });
  await visit('/lanes/shop-1/repair');
  await see('The takings are right now');
});

inBothLanguages((browser, say) => {
  describe('a count that is high by a sale which the lane has not sent', () => {
    async function afterCount() {
      const office = await openStoreOffice({ browser });
      const { api, lane } = office;
      await api.ok('PUT', 'Machines/shop-1/Status', { waiting: 1 });
      await close(lane, {
        counted: { recycler: HUF({ 10000: 1 }), cashbox: HUF({}) },
        takings: HUF({ 10000: 1 }),
      });
      return office;
    }

    it('is said to await that sale, and gets no repair', async () => {
      const { page, visit, see } = await afterCount();
      await visit('/closings/shop-1/1');
      await see(say('They may explain the difference', 'Ezek megmagyarázhatják az eltérést'));
      expect(await page.locator('a[href$=repair]').count()).toBe(0);
    });

    it('is said to be explained once the sale has come', async () => {
      const { api, lane, page, visit, see } = await afterCount();
      await lane.ok('POST', 'Checkout', {
        inserted: { 10000: 1 },
        price: 10_000,
        dispensed: {},
        secondsAgo: 600,
      });
      await api.ok('PUT', 'Machines/shop-1/Status', { waiting: 0 });
      await visit('/closings/shop-1/1');
      await see(say('There is nothing to repair', 'Nincs mit javítani'));
      expect(await page.locator('a[href$=repair]').count()).toBe(0);
      await visit('/lanes/shop-1');
      await see(
        say(
          'reported late explains Ft 10,000',
          'késve jelentett eladás vagy elakadás megmagyarázza',
        ),
      );
      expect(await page.getByText(say(' less', 'hiány')).count()).toBe(0);
    });
  });
});
