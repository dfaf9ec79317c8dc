// A tab that had the page of release 1.2 or 1.3 open, and is reloaded after the upgrade.
import { openStoreOffice } from '../support/office.js';

async function reloadWithDrafts({ page, visit }, path, drafts) {
  await visit(path);
  for (const [key, value] of Object.entries(drafts)) {
    await page.evaluate(
      ([name, stored]) => sessionStorage.setItem(name, stored),
      [`draft operator ${key}`, JSON.stringify({ value, savedAt: Date.now() })],
    );
  }
  await page.reload();
}

const unansweredRefill = () => ({
  'refill shop-1': { sales: 300, load: { 100: '7' } },
  'key refill shop-1': { key: 'office-abc', sentAtMs: Date.now() },
});

it('finds a booking whose reply was lost in the upgrade', async () => {
  const office = await openStoreOffice();
  await office.lane.post('Stock/Refill', { load: { 100: 7 }, withdraw: {} }, 'office-abc');
  await reloadWithDrafts(office, '/lanes/shop-1/refill', unansweredRefill());
  await office.see('Your earlier attempt had gone through');
  expect(await office.lane.stock()).toEqual({ 100: 7 });
});

it('books again what never reached the service', async () => {
  const office = await openStoreOffice();
  await office.lane.load({ 100: 1 });
  await reloadWithDrafts(office, '/lanes/shop-1/refill', unansweredRefill());
  await office.book('Book the refill');
  await office.see(/^Booked\./);
  expect(await office.lane.stock()).toEqual({ 100: 8 });
});

describe('an attempt of release 1.3', () => {
  const attempt = (...stepNames) => ({ keyPrefix: 'office-abc-', stepNames, sentAtMs: Date.now() });
  const deposit = () => ({
    'deposit shop-safe': { typed: { HUF: { 100: '2' }, EUR: { 10: '2' } } },
    'note deposit shop-safe': { note: '4711' },
    'key deposit shop-safe': attempt('HUF', 'EUR'),
  });

  async function withDepositOf(...currencies) {
    const office = await openStoreOffice();
    await office.safe.load({ 10: 3 }, 'EUR');
    for (const code of currencies)
      await office.safe.post(
        `Stock/Withdraw?currency=${code}`,
        { [code === 'HUF' ? 100 : 10]: 2 },
        `office-abc-${code}`,
      );
    await reloadWithDrafts(office, '/lanes/shop-safe/deposit', deposit());
    return office;
  }

  it('is found if all its steps were booked', async () => {
    const { see, button } = await withDepositOf('HUF', 'EUR');
    await see('Your earlier attempt had gone through');
    await see('A deposit of €20');
    expect(await button('Book the deposit').count()).toBe(0);
  });

  it('says which part was booked, and does not offer that again', async () => {
    const { see, field, button } = await withDepositOf('HUF');
    await see('Only this part of your earlier attempt was booked');
    await see('A deposit of Ft 200');
    await button('Book the next bag').click();
    expect(await field('In the bag Ft 100').inputValue()).toBe('');
  });

  it('is booked whole if none of it had arrived', async () => {
    const { safe, see, book } = await withDepositOf();
    await book('Book the deposit');
    await see(/^Booked\./);
    expect([await safe.stock(), await safe.stock('EUR')]).toEqual([{ 100: 998 }, { 10: 1 }]);
  });

  it('is not booked twice if it arrives just before the new page’s request', async () => {
    const office = await openStoreOffice();
    const { lane, page, see, book } = office;
    await lane.load({ 100: 1 });
    await reloadWithDrafts(office, '/lanes/shop-1/refill', {
      'refill shop-1': { sales: 300, load: { 100: '7' } },
      'key refill shop-1': attempt('refill'),
    });
    await page.route('**/Adjust?*', async (route) => {
      await lane.post('Stock/Refill', { load: { 100: 7 }, withdraw: {} }, 'office-abc-refill');
      await route.continue();
    });
    await book('Book the refill');
    await see('Your earlier attempt had gone through');
    expect(await lane.stock()).toEqual({ 100: 8 });
  });
});

it('keeps the figures of a count', async () => {
  const office = await openStoreOffice();
  await reloadWithDrafts(office, '/lanes/shop-1/count', {
    'count shop-1': { counted: { 'recycler HUF': { 100: '3' } } },
  });
  expect(await office.field('Recycler Ft 100').inputValue()).toBe('3');
});

it("leads from the journal's old address to its download", async () => {
  const { page, visit, see } = await openStoreOffice();
  await visit('/journal');
  await see('The month’s sheet');
  expect(await page.getByRole('button', { name: /^Journal for/ }).count()).toBe(2);
});
