import { AT_NOON, dayOf, inBothLanguages, openStoreOffice } from '../support/office.js';
import { OPERATOR_KEY } from '../support/scratch.js';
import { hire, PASSWORD } from '../support/staff.js';
import { close } from '../support/store.js';

/** Receipt "Főb/17" paid 3,000 and still lacks 800 of its change. Another lane has refunded 1,000. */
async function withReceipt(browser = {}) {
  const office = await openStoreOffice({ environment: AT_NOON, browser });
  const { api, lane } = office;
  const other = await api.newMachine('shop-2', { store: 'shop', name: 'Side door' });
  for (const each of [lane, other]) await each.load({ 100: 30 });
  const sale = { inserted: { 2000: 2 }, price: 3000, receipt: 'Főb/17', dispensed: { 100: 2 } };
  await lane.post('Checkout', sale, 'KEY-A1');
  await other.ok('POST', 'Payout', { amount: 1000, refundOf: 'Főb/17', receipt: 'S-1' });
  await other.ok('POST', 'Payout', { amount: 200 });
  const find = async (text) => {
    await office.page.getByRole('searchbox').fill(text);
    await office.page.keyboard.press('Enter');
  };
  return { ...office, other, find };
}

describe('Find a receipt', () => {
  it.each([
    ['number', ' fŐb/17 '],
    ['key', 'key-a1'],
  ])(
    'shows what was paid, refunded and is owed, by its %s in another letter case',
    async (_, text) => {
      const { page, visit, see, find } = await withReceipt();
      await visit('/find');
      await find(text);
      await see('Refund of receipt Főb/17');
      expect(await page.locator('.sums').innerText()).toMatch(
        /Paid\sFt\s3,000\sRefunded\sFt\s1,000\sCan still be refunded\sFt\s2,000\sChange still owed\sFt\s800/,
      );
      expect(
        await page.getByRole('heading', { level: 2 }).getByRole('link').allInnerTexts(),
      ).toEqual(['Side door', 'Front door']);
    },
  );

  it.each(['R-404', 'ő'.repeat(150)])('says that there is no %.9s', async (text) => {
    const { visit, see, find } = await withReceipt();
    await visit('/find');
    await find(text);
    await see('Nothing was booked with that number or key');
  });

  it('does not claim that nothing is owed at a lane that has left for another store', async () => {
    const office = await openStoreOffice({ environment: { OPERATOR_KEY } });
    const { api, lane, page, visit, see, signInAs } = office;
    const sale = { inserted: { 1000: 1 }, price: 200, receipt: 'R-1', dispensed: {} };
    await lane.ok('POST', 'Checkout', sale);
    await api.ok('PATCH', 'Machines/shop-1', { store: null });
    await hire(api, 'clerk', 'clerk', ['shop']);
    await visit('/find', { unlocks: false });
    await signInAs('clerk', PASSWORD);
    await page.getByRole('searchbox').fill('R-1');
    await page.keyboard.press('Enter');
    await see('Receipt R-1');
    expect(await page.locator('.sums').innerText()).toMatch(/Change still owed\snot known/);
  });

  inBothLanguages((browser, say) => {
    it('leads to Settle, and back to the receipt, which is then settled', async () => {
      const { page, visit, see, link, book, find, expectAccessible } = await withReceipt(browser);
      await visit('/find');
      await find('Főb/17');
      await link(say('Settle No. 2', 'Rendezés: 2. tétel')).waitFor();
      await expectAccessible();
      await link(say('Settle No. 2', 'Rendezés: 2. tétel')).click();
      await book(say('Book the payment', 'Kifizetés könyvelése'));
      await see(say(/^Booked\./, /^Lekönyvelve\./));
      await page.goBack();
      await see(say('Settled: nothing is owed', 'Rendezve, már nincs tartozás'));
      expect(await page.getByRole('main').innerText()).not.toMatch(
        /is owed Ft|Still open|még jár:|Még nyitott/,
      );
    });
  });
});

it.each(['', '/owed'])('names the receipt among the entries of /lanes/shop-1%s', async (tab) => {
  const { visit, see } = await withReceipt();
  await visit(`/lanes/shop-1${tab}`);
  await see('Receipt Főb/17');
});

it("finds a receipt among a lane's entries", async () => {
  const { page, visit, see, find } = await withReceipt();
  await visit('/lanes/shop-2');
  await see('for a payout of Ft 200');
  await find('főb/17');
  await page.getByText('for a payout of Ft 200').waitFor({ state: 'detached' });
  await see('Refund of receipt Főb/17');
});

it.each([
  ['a closing', () => '/closings/shop-2/1'],
  ['the day', () => `/sheet/${dayOf(0)}`],
  ['the month', () => '/sheet'],
])('shows refunds apart from other payouts on the sheet of %s', async (_, path) => {
  const { other, page, visit, see } = await withReceipt();
  await close(other);
  await visit(path());
  await see('Other payouts');
  expect(await page.getByRole('article').innerText()).toMatch(
    /Refunds\s-?Ft\s1,000\sOther payouts\s-?Ft\s200/,
  );
});

it("offers the receipts of a store's day as a file", async () => {
  const { api, lane, visit, download, turnBack } = await withReceipt();
  turnBack(24);
  await lane.ok('POST', 'Checkout', { inserted: { 100: 1 }, price: 100, receipt: 'today' });
  await api.ok('POST', 'Checkout', { inserted: { 100: 1 }, price: 100, receipt: 'elsewhere' });
  await visit(`/day/${dayOf(1)}`);
  const rows = (await download('Receipts for a program')).trim().split('\r\n');
  expect(rows.map((row) => row.split(',')[4])).toEqual(['receipt', 'Főb/17', 'S-1', '']);
});
