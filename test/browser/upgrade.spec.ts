// A tab that had the page of release 1.2 open, and is reloaded after the upgrade.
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
