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
])('offers a remedy and no Undo for a load once %s', async (_, then, remedy) => {
  const office = await openStoreOffice();
  await office.lane.load({ 100: 9 });
  await then(office);
  await office.visit('/lanes/shop-1');
  await office.link('Was it wrong?').click();
  await office.see(remedy);
  expect(await office.button('Undo').count()).toBe(0);
});

describe('a refill that cannot be undone whole', () => {
  /** The books have 9 hundreds loaded and 3 notes taken out. In truth it was 2 hundreds and 1 note. */
  async function afterWrongRefill(then) {
    const office = await openStoreOffice();
    for (let sale = 0; sale < 3; sale++) await sellExactly(office.lane, 500);
    await office.lane.ok('POST', 'Stock/Refill', { withdraw: { 500: 3 }, load: { 100: 9 } });
    await then(office);
    await office.visit('/lanes/shop-1');
    await office.link('Was it wrong?').click();
    await office.field('Reason').fill('A slip');
    return office;
  }
  const NEVER_HAPPENED = 'It never happened: undo what is left of it';
  const payOne = ({ lane }) => lane.ok('POST', 'Payout', { amount: 100 });
  const depositOne = ({ safe }) => safe.ok('POST', 'Stock/Withdraw?note=bag', { 500: 1 });

  it('starts as it was booked, so that a reason alone books nothing', async () => {
    const { see, button, dialog } = await afterWrongRefill(payOne);
    await button('Book the difference').click();
    await see('That is just what the books have');
    expect(await dialog.count()).toBe(0);
  });

  it.each([
    ['a sale has paid one of its pieces', payOne, ['', '1']],
    ['some of its takings were deposited', depositOne, ['1', '']],
  ])('fills in all that can still be undone, after %s', async (_, then, cells) => {
    const { field, button, expectAccessible } = await afterWrongRefill(then);
    await button(NEVER_HAPPENED).click();
    expect([
      await field('Really out Ft 500').inputValue(),
      await field('Really in Ft 100').inputValue(),
    ]).toEqual(cells);
    expect(await button('Undo').count()).toBe(0);
    await expectAccessible();
  });

  async function afterDifference() {
    const office = await afterWrongRefill((office) =>
      payOne(office).then(() => depositOne(office)),
    );
    await office.field('Really out Ft 500').fill('1');
    await office.field('Really in Ft 100').fill('2');
    await office.book('Book the difference');
    await office.see(/^Booked\./);
    return office;
  }

  it('ends with the true cash in the lane and the safe', async () => {
    const { lane, safe } = await afterDifference();
    expect([await lane.stock(), await safe.stock()]).toEqual([{ 100: 1, 500: 2 }, { 100: 998 }]);
  });

  it('is not offered a second difference, in any tab', async () => {
    const { see } = await (await afterDifference()).otherTab();
    await see('The difference has been booked already');
  });

  it('is finished by its difference, if only its load has been undone', async () => {
    const undoLoad = ({ lane }) => lane.ok('POST', 'Ledger/5/Reverse?note=half');
    const { lane, see, button, book } = await afterWrongRefill(undoLoad);
    await button(NEVER_HAPPENED).click();
    await book('Book the difference');
    await see(/^Booked\./);
    expect(await lane.stock()).toEqual({ 500: 3 });
  });
});

it('undoes both currencies of a bag at once, and leads to a new form of its kind', async () => {
  const { safe, visit, field, link, book } = await openStoreOffice();
  await safe.ok('POST', 'Stock/Adjust?note=7', { load: { HUF: { 5: 2 }, EUR: { 2: 2 } } });
  await visit('/lanes/shop-safe');
  await link('Undo No. 2').click();
  await field('Reason').fill('Booked twice');
  await book('Undo');
  await link('Book what really happened').click();
  await field('Arrived Ft 5').waitFor();
  expect([await safe.stock(), await safe.stock('EUR')]).toEqual([{ 100: 1000 }, {}]);
});

it('counts the correction of a delivery as no deposit', async () => {
  const { lane, safe, page, visit, see, field, book } = await openStoreOffice();
  await lane.load({ 100: 1 });
  await visit('/lanes/shop-safe/undo/1');
  await field('Really in Ft 100').fill('100');
  await field('Reason').fill('A zero too many');
  await book('Book the difference');
  await see(/^Booked\./);
  await close(safe);
  await visit('/closings/shop-safe/1');
  await see(/A correction took Ft\s90,000 off the books. Corrects No. 1: A zero too many/);
  expect(await page.locator('.total').innerText()).toMatch(
    /From the bank\s\+Ft\s10,000\sTo the bank\sFt\s0/,
  );
});
