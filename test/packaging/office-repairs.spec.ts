// Mistakes at the page, and how it leads through their repair.
import { busyLane, inBothLanguages, openOffice, openStoreOffice } from '../support/office.js';
import { close, sellExactly } from '../support/store.js';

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

  it('books both currencies of a deposit', async () => {
    const { safe, visit, see, field, book, expectAccessible } = await openStoreOffice({ browser });
    await safe.load({ 10: 3 }, 'EUR');
    await visit('/lanes/shop-safe/deposit');
    await field(say('In the bag Ft 100', 'A zsákban 100 Ft')).fill('710');
    await field(say('In the bag €10', 'A zsákban 10 €')).fill('2');
    await field(say('The bag’s number', 'A zsák száma')).fill('4711');
    await expectAccessible();
    await book(say('Book the deposit', 'Befizetés könyvelése'));
    await see(say(/Ft\s71,000 \+ €20/, /71\s000\sFt \+ 20\s€/));
    await see(say(/^Booked\./, /^Lekönyvelve\./));
    expect((await safe.ledger()).slice(2)).toMatchObject([
      { out: { HUF: { 100: 710 } }, note: '4711' },
      { out: { EUR: { 10: 2 } }, note: '4711' },
    ]);
  });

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

  it('asks for a count of both places before anything is taken from a lane that is behind', async () => {
    const { lane, api, visit, see, field, link, button, book, dialog, expectAccessible } =
      await openStoreOffice({ browser });
    await lane.load({ 100: 50 });
    await api.ok('PUT', 'Machines/shop-1/Status', { waiting: 10 });
    await visit('/lanes/shop-1/refill');
    await see(
      say(
        'Waiting sales show as a surplus until they arrive',
        'a beérkezésükig többletként látszanak',
      ),
    );
    await expectAccessible();
    await link(say('Count both places', 'Mindkét hely megszámolása')).click();
    await field(say('Recycler Ft 100', 'Kiadótár 100 Ft')).fill('20');
    await field(say('Cashbox Ft 1,000', 'Kazetta 1000 Ft')).fill('10');
    await book(say('Book the count', 'Megszámolás könyvelése'), 'Sales wait');
    await link(say('Go on to Refill', 'Tovább a feltöltéshez')).click();
    await field(say('Take out Ft 1,000', 'Kivét 1000 Ft')).fill('10');
    await link(say('Count both places', 'Mindkét hely megszámolása')).waitFor({
      state: 'detached',
    });
    await button(say('Book the refill', 'Feltöltés könyvelése')).click();
    expect(await dialog.getByRole('alert').count()).toBe(0);
    expect((await lane.ledger()).slice(1)).toMatchObject([
      { in: { HUF: { 1000: 10 } }, out: { HUF: { 100: 30 } } },
    ]);
  });
});

it.each([
  ['Refill', 'refill', 'Take out Ft 100', ['Book the refill']],
  ['a closing', 'close', 'Cashbox Ft 100', ['Compare with the books', 'Close the day']],
])(
  'wants a reason for %s that takes cash from an uncounted lane that is behind',
  async (_, tab, cell, buttons) => {
    const { lane, api, visit, field, button, dialog } = await openStoreOffice();
    await lane.load({ 100: 50 });
    await api.ok('PUT', 'Machines/shop-1/Status', { waiting: 1 });
    await visit(`/lanes/shop-1/${tab}`);
    await field(cell).fill('1');
    for (const name of buttons) await button(name).click();
    expect(await dialog.getByRole('alert').innerText()).toMatch(/have not both been counted/);
  },
);

it('wants a reason for a count that would bar the undo of wrong takings', async () => {
  const { lane, visit, see, field, button, dialog } = await openStoreOffice();
  await close(lane, {
    counted: { cashbox: { HUF: { 10000: 15 } } },
    takings: { HUF: { 10000: 15 } },
  });
  await visit('/lanes/shop-1/count');
  await see('Repair a wrong count');
  await field('Cashbox Ft 10,000').fill('0');
  await button('Book the count').click();
  expect(await dialog.getByRole('alert').innerText()).toMatch(/undo the takings first/);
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

it('books each place of a count that has figures', async () => {
  const { lane, visit, see, field, button, book } = await openStoreOffice();
  await visit('/lanes/shop-1/count');
  await field('Recycler Ft 100').fill('3');
  await field('Cashbox Ft 500').fill('2');
  await button('I found EUR too').click();
  await field('Cashbox, EUR €2').fill('1');
  await book('Book the count');
  await see(/^Booked\./);
  expect([...(await lane.places()), await lane.stock('EUR')]).toEqual([
    { 100: 3 },
    { 500: 2 },
    { 2: 1 },
  ]);
});

describe('a deposit whose second currency is refused', () => {
  async function bookInPart() {
    const office = await openStoreOffice();
    const { safe, page, visit, see, field, book } = office;
    await safe.load({ 10: 3 }, 'EUR');
    await visit('/lanes/shop-safe/deposit');
    for (const label of ['In the bag Ft 100', 'In the bag €10', 'The bag’s number'])
      await field(label).fill('2');
    await page.route('**/Withdraw?*currency=EUR*', (route) => route.fulfill({ status: 429 }), {
      times: 1,
    });
    await book('Book the deposit');
    await see('Only this part is booked');
    return office;
  }

  it('does not say that nothing was changed', async () => {
    const { page } = await bookInPart();
    expect(await page.getByRole('alert').innerText()).toMatch(/deposit of Ft\s200 went/);
    expect(await page.getByText('Nothing was changed').count()).toBe(0);
  });

  it('books the first currency anew after that part has been undone', async () => {
    const { safe, see, field, button, book } = await bookInPart();
    await safe.ok('POST', 'Ledger/3/Reverse?note=slip');
    await button('I have checked my figures again').click();
    await field('In the bag Ft 100').fill('2');
    await book('Book the deposit');
    await see(/^Booked\./);
    expect(await safe.stock()).toEqual({ 100: 998 });
  });

  it('books only the rest at the next press, also after a reload', async () => {
    const { safe, page, see, book } = await bookInPart();
    await page.reload();
    await book('Book the deposit');
    await see(/^Booked\./);
    expect([await safe.stock(), await safe.stock('EUR')]).toEqual([{ 100: 998 }, { 10: 1 }]);
  });
});

it('lets a count be corrected after a sale has come between its two places', async () => {
  const { lane, page, visit, see, field, button, book } = await openStoreOffice();
  await visit('/lanes/shop-1/count');
  await field('Recycler Ft 100').fill('3');
  await field('Cashbox Ft 500').fill('2');
  const sellAfter = async (route) => {
    const response = await route.fetch();
    await sellExactly(lane);
    await route.fulfill({ response });
  };
  await page.route('**/Recount?*', sellAfter, { times: 1 });
  await book('Book the count');
  await see('Only this part is booked');
  await button('I have checked my figures again').click();
  await field('Recycler Ft 100').fill('5');
  await book('Book the count');
  await see(/^Booked\./);
  expect(await lane.places()).toEqual([{ 100: 5 }, { 500: 2 }]);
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

it('still asks a lane that is behind for a count, after one of only its euros', async () => {
  const { lane, api, page, visit, field, link } = await openStoreOffice();
  await api.ok('PUT', 'Machines/shop-1/Status', { waiting: 3 });
  await lane.ok('POST', 'Stock/Recount?currency=EUR', {});
  await Promise.all([page.waitForResponse(/kind=recount/), visit('/lanes/shop-1/refill')]);
  await field('Take out Ft 5').fill('1');
  expect(await link('Count both places').isVisible()).toBe(true);
});

it('says each time what has come into the cashbox of a lane without a plan', async () => {
  const { api, visit, field, button } = await openOffice();
  await api.newMachine('default', { cashboxOnly: [10_000] });
  await api.load({ 5: 1, 10000: 1 });
  await visit('/lanes/default/refill');
  await field('Take out Ft 10,000').fill('1');
  for (const held of ['2', '3']) {
    await sellExactly(api, 10_000);
    await button('Take them out too').click();
    expect(await field('Take out Ft 10,000').inputValue()).toBe(held);
  }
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

it('names the lane when a booking is confirmed', async () => {
  const { visit, field, button, dialog } = await openStoreOffice();
  await visit('/lanes/shop-1/count');
  await field('Recycler Ft 5').fill('1');
  await button('Book the count').click();
  expect(await dialog.innerText()).toMatch(/Lane\sFront door/);
});

it('says what has come into the cashbox since the refill list was made', async () => {
  const { api, visit, see, field, button } = await openOffice();
  await busyLane(api, 'default', 20);
  await visit('/lanes/default/refill');
  await field('Take out Ft 500').waitFor();
  for (let sale = 0; sale < 2; sale++) await sellExactly(api, 500);
  await see(/2 × Ft\s500 have come into the cashbox/);
  await button('Take them out too').click();
  expect(await field('Take out Ft 500').inputValue()).toBe('52');
});

it('fills a tube to its brim and no further, although the lane sold just before', async () => {
  const { api, visit, see, link, field, button, dialog } = await openOffice();
  await busyLane(api, 'default', 20, { capacity: { 100: 120, 200: 0, 500: 2 } });
  await visit('/lanes/default');
  await see('Ft 100: 20 of 120');
  await api.ok('POST', 'Checkout', { inserted: { 500: 1 }, price: 400 });
  await link('Refill').click();
  expect(await field('Load Ft 100').inputValue()).toBe('101');
  await button('Book the refill').click();
  expect(await dialog.getByRole('alert').count()).toBe(0);
});

it.each([
  ['refill', [], 'Book the refill'],
  ['close', ['Compare with the books'], 'Close the day'],
])('clears the list of %s, to top up one coin', async (tab, before, action) => {
  const { api, visit, field, button, dialog } = await openOffice();
  await busyLane(api, 'default', 20);
  await visit(`/lanes/default/${tab}`);
  for (const name of [...before, 'Clear']) await button(name).click();
  await field('Load Ft 5').fill('1');
  await button(action).click();
  expect(await dialog.innerText()).toMatch(/(Take|Taken) out\sFt\s0\s(Load|Float put in)\sFt\s5\s/);
});

it("prints tomorrow's float on one page", async () => {
  const { api, visit, button, printedSheets } = await openOffice();
  await busyLane(api, 'default', 20);
  await visit('/lanes/default/close');
  await button('Compare with the books').click();
  await button('Print the list').waitFor();
  expect(await printedSheets()).toBe(1);
});

it('says that a lane is closed, after the reply to its closing was lost', async () => {
  const { api, proxy, visit, see, button, book } = await openOffice({ prefixed: true });
  await api.load({ 100: 18 });
  await visit('/lanes/default/close');
  await button('Compare with the books').click();
  proxy.losesReplies = true;
  await book('Close the day');
  await see('default is closed. Your earlier attempt had gone through');
  expect((await api.ok('GET', 'Closings')).closings).toHaveLength(1);
});

it("keeps a bag's number over a reload", async () => {
  const { page, visit, field } = await openStoreOffice();
  await visit('/lanes/shop-safe/deposit');
  await field('The bag’s number').fill('4711');
  await page.reload();
  expect(await field('The bag’s number').inputValue()).toBe('4711');
});

it.each(['Paid elsewhere', 'Written off'])(
  'wants a reason for a debt that is "%s"',
  async (way) => {
    const { api, visit, field, button, dialog } = await openOffice();
    await api.ok('POST', 'Checkout', { inserted: { 1000: 1 }, price: 400, dispensed: {} });
    await visit('/lanes/default/owed');
    await button('Settle No. 1').click();
    await field(way).check();
    await button('Close the difference').click();
    expect(await dialog.count()).toBe(0);
    await field('Reason').fill('Asked the desk');
    await button('Close the difference').click();
    expect(await dialog.innerText()).toMatch(new RegExp(`${way}\\sFt\\s600`));
  },
);
