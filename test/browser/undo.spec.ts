import { inBothLanguages, openStoreOffice } from '../support/office.js';
import { close, sellExactly } from '../support/store.js';

inBothLanguages((browser, say) => {
  it('undoes a whole refill with one press, after many sales', async () => {
    const { lane, safe, visit, see, field, link, book, expectAccessible } = await openStoreOffice({
      browser,
    });
    await sellExactly(lane, 500);
    await lane.ok('POST', 'Stock/Refill', { withdraw: { 500: 1 }, load: { 100: 200 } });
    for (let sale = 0; sale < 15; sale++) await sellExactly(lane, 1000);
    await visit('/lanes/shop-1');
    await link(say('Undo No. 2', 'Sztornó: 2. tétel')).click();
    await field(say('Reason', 'Indok')).fill('Wrong lane');
    await expectAccessible();
    await book(say('Undo', 'Sztornó'));
    await see(say(/^Booked\./, /^Lekönyvelve\./));
    expect({ lane: await lane.stock(), safe: await safe.stock() }).toEqual({
      lane: { 500: 1, 1000: 15 },
      safe: { 100: 1000 },
    });
  });
});

it('offers Undo where it says Booked', async () => {
  const { lane, visit, see, field, link, book } = await openStoreOffice();
  await lane.load({ 100: 1 });
  await visit('/lanes/shop-1/refill');
  await field('Load Ft 100').fill('7');
  await book('Book the refill');
  await link('Undo').click();
  await field('Reason').fill('A slip');
  await book('Undo');
  await see(/^Booked\./);
  expect(await lane.stock()).toEqual({ 100: 1 });
});

it.each([
  ['at once', async () => undefined],
  ['after a reload', (page) => page.reload()],
])('finishes an undo that failed halfway, %s', async (_, recover) => {
  const { lane, page, visit, see, link, field, book } = await openStoreOffice();
  await sellExactly(lane, 500);
  await lane.ok('POST', 'Stock/Refill', { withdraw: { 500: 1 }, load: { 100: 200 } });
  await visit('/lanes/shop-1');
  await link('Undo').click();
  await field('Reason').fill('Wrong lane');
  await page.route('**/Ledger/2/Reverse?*', (route) => route.fulfill({ status: 429 }), {
    times: 1,
  });
  await book('Undo');
  await see('Only this part is booked');
  await recover(page);
  await book('Undo');
  await see(/^Booked\./);
  expect(await lane.stock()).toEqual({ 500: 1 });
});

it.each([
  [
    'the lane is counted',
    ({ lane }) => lane.ok('POST', 'Stock/Recount', { 100: 9 }),
    'counted since',
  ],
  [
    'the safe is counted',
    ({ safe }) => safe.ok('POST', 'Stock/Recount', { 100: 991 }),
    'counted since',
  ],
  [
    'its pieces are paid out',
    ({ lane }) => lane.ok('POST', 'Payout', { amount: 100 }),
    'Book only the difference',
  ],
])('offers a remedy and no Undo for a load once %s', async (_, then, remedy) => {
  const office = await openStoreOffice();
  await office.lane.load({ 100: 9 });
  await then(office);
  await office.visit('/lanes/shop-1');
  await office.link('Was it wrong?').click();
  await office.see(remedy);
  expect(await office.button('Undo').count()).toBe(0);
});

inBothLanguages((browser, say) => {
  it('leads from a wrong count in a closing to books that are right', async () => {
    const office = await openStoreOffice({ browser });
    const { lane, safe, visit, see, field, link, button, book, expectAccessible } = office;
    await office.api.ok('PATCH', 'Machines/shop-1', { cashboxOnly: [10_000] });
    for (let sale = 0; sale < 5; sale++) await sellExactly(lane, 10_000);
    const countAndClose = async (notes) => {
      await field(say('Cashbox Ft 10,000', 'Kazetta 10 000 Ft')).fill(notes);
      await button(say('Compare with the books', 'Egyeztetés a nyilvántartással')).click();
      await book(say('Close the day', 'Zárás könyvelése'), 'So I counted');
      await see(say('Cash report', 'Pénztárjelentés'));
    };
    await visit('/lanes/shop-1/close');
    await countAndClose('15');
    await visit('/lanes/shop-1/count');
    await see(say('undo the takings first', 'előbb sztornózza a kivétet'));
    await expectAccessible();
    await link(say('Repair a wrong count', 'Téves megszámolás javítása')).click();
    await field(say('Reason', 'Indok')).fill('Typed 15 for 5');
    await expectAccessible();
    await book(say('Undo', 'Sztornó'));
    await link(say('Count and close again', 'Újraszámolás és zárás')).click();
    await countAndClose('5');
    await see(say('so the two cancel out', 'a kettő kiegyenlíti egymást'));
    expect({ lane: await lane.stock(), safe: await safe.stock() }).toEqual({
      lane: {},
      safe: { 100: 1000, 10000: 5 },
    });
  });
});

describe('wrong takings after a wrong count', () => {
  async function afterMiscount() {
    const office = await openStoreOffice();
    const notes = { HUF: { 10000: 15 } };
    await close(office.lane, { counted: { cashbox: notes }, takings: notes });
    return office;
  }

  it('lead from their Undo to the repair of the count', async () => {
    const { visit, see, link } = await afterMiscount();
    await visit('/lanes/shop-1');
    await link('Undo').click();
    await link('Repair a wrong count').click();
    await see('1. Undo the takings');
  });

  it('are pointed out by the next closing, also after a sale', async () => {
    const { lane, visit, see, field, button, dialog } = await afterMiscount();
    await sellExactly(lane);
    await visit('/lanes/shop-1/close');
    await see('Repair a wrong count');
    await field('Recycler Ft 100').fill('1');
    for (const name of ['Compare with the books', 'Close the day']) await button(name).click();
    await dialog.getByText('undo the takings first').waitFor();
  });

  it('make a count that would bar their undo need a reason', async () => {
    const { visit, see, field, button, dialog } = await afterMiscount();
    await visit('/lanes/shop-1/count');
    await see('Repair a wrong count');
    await field('Cashbox Ft 10,000').fill('0');
    await button('Book the count').click();
    expect(await dialog.getByRole('alert').innerText()).toMatch(/undo the takings first/);
  });

  it('cast no doubt on the takings that replace them', async () => {
    const { lane, visit, see } = await afterMiscount();
    await lane.ok('POST', 'Ledger/2/Reverse?note=slip');
    await lane.ok('POST', 'Stock/Withdraw', { 10000: 5 });
    await visit('/lanes/shop-1/repair');
    await see('There are no takings of the last count to undo');
  });

  it.each(['count', 'close'])(
    'are named on the form of a %s, once they are undone',
    async (tab) => {
      const { lane, visit, see } = await afterMiscount();
      await lane.ok('POST', 'Ledger/2/Reverse?note=slip');
      await visit(`/lanes/shop-1/${tab}`);
      await see('Count the cash that you really took out as part of the cashbox');
    },
  );

  it('make the next count say that it cancels the wrong one', async () => {
    const { lane, visit, see, field, button } = await afterMiscount();
    await lane.ok('POST', 'Ledger/2/Reverse?note=slip');
    await visit('/lanes/shop-1/close');
    await field('Cashbox Ft 10,000').fill('0');
    await button('Compare with the books').click();
    await see('This cancels what the last count found (Surplus Ft 150,000)');
  });
});
