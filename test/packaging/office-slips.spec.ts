import { eventually } from '../support/api.js';
import { busyLane, openOffice } from '../support/office.js';
import { OPERATOR_KEY } from '../support/scratch.js';
import { openStore } from '../support/store.js';

const REFILL = '/lanes/default/refill';
const SALE = { inserted: { 500: 1 }, price: 300 };

/** With a coin in the lane, so that no first float is filled in. */
async function atRefill(setup = {}) {
  const office = await openOffice(setup);
  await office.api.load({ 5: 1 });
  await office.visit(REFILL);
  return office;
}

it('goes to the next cell on Enter, and books only what is confirmed with its sums', async () => {
  const { api, page, visit, see, field, dialog, confirm } = await openOffice();
  await busyLane(api, 'default', 20);
  await visit(REFILL);
  await field('Load Ft 5').fill('4');
  await page.keyboard.press('Enter');
  await page.keyboard.type('3');
  expect(await field('Load Ft 10').inputValue()).toBe('3');
  for (let press = 0; press < 40; press++) await page.keyboard.press('Enter');
  expect(await dialog.innerText()).toMatch(/Take out\sFt\s25,000\sLoad\sFt\s58,050/);
  expect(await api.ledger()).toHaveLength(51);
  await confirm();
  await see(/^Booked\./);
  expect(await page.getByRole('main').innerText()).toMatch(
    /Take out\sFt\s25,000\sLoad\sFt\s58,050/,
  );
  expect(await api.ledger()).toHaveLength(53);
});

it('tells a second tab who moved what, and lets a sale pass', async () => {
  const { api, visit, see, field, book, otherTab } = await openOffice({
    environment: { OPERATOR_KEY },
  });
  await busyLane(api, 'default', 20);
  await visit(REFILL);
  const other = await otherTab();
  await other.field('Operator key').fill(OPERATOR_KEY);
  await other.page.keyboard.press('Enter');
  await other.button('Book the refill').click();
  await field('Load Ft 100').waitFor();
  await api.ok('POST', 'Checkout', SALE);
  await book('Book the refill');
  await see(/^Booked\./);
  await other.confirm();
  await other.see(/the operator: Took out Ft\s25,000/);
  expect(await api.ledger()).toHaveLength(54);
  await other.button('I have checked my figures again').click();
  await eventually(async () => (await other.field('Take out Ft 500').inputValue()) === '1');
});

it('books once on a double click, after a lost reply, and across a reload', async () => {
  const { api, page, proxy, see, field, button, dialog, book } = await atRefill({ prefixed: true });
  await field('Load Ft 5').fill('1');
  await button('Book the refill').dblclick();
  expect(await api.stock()).toEqual({ 5: 1 });
  await dialog.getByRole('button', { name: 'Yes, book it' }).dblclick();
  await see(/^Booked\./);
  for (const [round, recover] of [() => undefined, () => page.reload()].entries()) {
    await page.reload();
    await field('Load Ft 5').fill('1');
    // The reply is lost, and so is every look at the ledger.
    proxy.losesReplies = true;
    await page.route('**/Ledger?*', (route) => route.abort());
    await book('Book the refill');
    await see('It is not known yet');
    proxy.losesReplies = false;
    // Other figures under the same key must not book either.
    await field('Load Ft 5').fill('9');
    await book('Book the refill');
    await recover();
    await page.unrouteAll();
    await see('Your earlier attempt had gone through');
    expect(await api.stock()).toEqual({ 5: round + 3 });
  }
});

it('sends nothing more than 15 seconds after the press, and then only looks the key up', async () => {
  const { api, page, proxy, see, field, book, visit } = await openOffice({ prefixed: true });
  await api.load({ 5: 1 });
  await page.clock.install();
  await visit(REFILL);
  await field('Load Ft 5').fill('1');
  await page.route(
    '**/Refill?*',
    async (route) => {
      // The tab is hidden, and its timers are held for ten minutes.
      await page.clock.setSystemTime(Date.now() + 600_000);
      await route.abort();
    },
    { times: 1 },
  );
  await book('Book the refill');
  await see('It was not booked');
  expect([proxy.posts, await api.stock()]).toEqual([0, { 5: 1 }]);
});

it("takes a proxy's 429 to a retry for no answer", async () => {
  const { api, page, proxy, see, field, book } = await atRefill({ prefixed: true });
  await field('Load Ft 5').fill('1');
  await page.route('**/Refill?*', async (route) => {
    await route.fetch();
    proxy.refusesWith = 429;
    await route.abort();
  });
  await book('Book the refill');
  await see('It is not known yet');
  expect(await page.getByText('Nothing was changed').count()).toBe(0);
  proxy.refusesWith = 0;
  await see('Your earlier attempt had gone through');
  expect(await api.stock()).toEqual({ 5: 2 });
});

it.each([
  [
    'count',
    'Recycler Ft 1,000',
    '300',
    'Book the count',
    'Ft 1,000: that makes 300 in a tube that holds 30',
  ],
  [
    'count',
    'Recycler Ft 1,000',
    '59912345',
    'Book the count',
    '59,912,345 pieces are unusually many',
  ],
  [
    'count',
    'Recycler Ft 1,000',
    '2',
    'Book the count',
    'Ft 1,000: a large shortfall, of Ft 18,000',
  ],
  [
    'refill',
    'Load Ft 100',
    '500',
    'Book the refill',
    'Ft 100: that makes 500 in a tube that holds 250',
  ],
])('books a %s with %s at %s only with a note', async (tab, label, typed, action, doubt) => {
  const { api, visit, see, field, book, confirm, dialog, expectAccessible } = await openOffice();
  await (await api.newMachine('default', { capacity: { 100: 250, 1000: 30 } })).load({ 1000: 20 });
  await visit(`/lanes/default/${tab}`);
  await field(label).fill(typed);
  await book(action);
  await see(doubt);
  await expectAccessible();
  await confirm(' ');
  expect([await dialog.count(), (await api.ledger()).length]).toEqual([1, 1]);
  await confirm('It is so');
  await see(/^Booked\./);
  expect((await api.ledger())[1].note).toBe('It is so');
});

it('reads the digits of any script and sums of rolls, questions 1.000, and keeps what was typed', async () => {
  const { api, page, see, field, button, book } = await atRefill();
  await field('Load Ft 5').fill('1.000');
  await button('Book the refill').click();
  await see('Do you mean 1000?');
  for (const [value, typed] of Object.entries({
    5: '1 000',
    10: '٢٠',
    20: '۲۰',
    100: '２０',
    200: '2*50+3',
  }))
    await field(`Load Ft ${value}`).fill(typed);
  await see('= 103');
  await field('Take out Ft 50').fill('3');
  await book('Book the refill');
  await page.getByRole('row', { name: /Ft\s50 .*there are 0 × Ft\s50, not 3/ }).waitFor();
  await see('Nothing was changed');
  await page.reload();
  await field('Take out Ft 50').fill('');
  await book('Book the refill');
  await see(/^Booked\./);
  expect(await api.stock()).toEqual({ 5: 1001, 10: 20, 20: 20, 100: 20, 200: 103 });
});

it('proposes fresh figures on a return, but for what was typed', async () => {
  const { api, visit, see, field, link } = await openOffice();
  await busyLane(api, 'default', 100);
  await visit(REFILL);
  await field('Load Ft 100').fill('7');
  await link('Today').click();
  await see('Tubes');
  for (let sale = 0; sale < 20; sale++) await api.ok('POST', 'Checkout', SALE);
  await link('Refill').click();
  expect([
    await field('Load Ft 100').inputValue(),
    await field('Take out Ft 500').inputValue(),
  ]).toEqual(['7', '70']);
});

it.each([
  ['count', async ({ book }) => book('Book the count')],
  [
    'close',
    async ({ book, button }) => {
      if (await button('Compare with the books').isVisible())
        await button('Compare with the books').click();
      await book('Close the day');
    },
  ],
])(
  'books no %s over a sale that came after it began, until the clerk has counted again',
  async (tab, press) => {
    const office = await openOffice();
    const { api, page, visit, see, field, button } = office;
    await api.load({ 5: 1 });
    await page.clock.install();
    await visit(`/lanes/default/${tab}`);
    await field('Recycler Ft 5').fill('2');
    await api.post('Checkout', { inserted: { 5: 1 }, price: 5 });
    await press(office);
    await see('The lane has served 1 customer');
    expect(await api.ledger()).toHaveLength(2);
    await button('I have checked my figures again').click();
    await press(office);
    await see(/Booked\.|Cash report/);
    expect([await api.stock(), (await api.ledger()).length]).toEqual([{ 5: 2 }, 3]);
  },
);

it('saves only the settings that were changed', async () => {
  const { api, visit, see, field, button, otherTab } = await openOffice();
  await visit('/lanes/default/settings');
  const other = await otherTab();
  await other.field('Name').fill('Main door');
  await other.field('Capacity Ft 5').fill('9');
  await field('Capacity Ft 100').fill('250');
  await field('Most pieces in one change').fill('30');
  await button('Save').click();
  await see('The settings are saved');
  await other.button('Save').click();
  await other.see('The settings are saved');
  expect(await api.ok('GET', 'Machines/default')).toMatchObject({
    name: 'Main door',
    capacity: { 5: 9, 100: 250 },
    maxChangePieces: 30,
  });
});

it('confirms every rate by an example both ways, and shows its age', async () => {
  const { api, visit, see, field, button, dialog, confirm } = await openOffice({
    environment: { DEFAULT_CURRENCY: 'EUR' },
  });
  const rate = async () => (await api.ok('GET', 'Currencies')).currencies[0].rate;
  await visit('/rates');
  await field('EUR for 1 HUF').fill('414');
  await button('Set the rate').click();
  expect(await dialog.innerText()).toMatch(
    /Ft\s1,000 pays for\s€414,000\sA price of €10 takes\sFt\s0.02/,
  );
  expect(await rate()).toBeNull();
  await button('Back').click();
  await field('EUR for 1 HUF').fill('0,0024');
  await button('Set the rate').click();
  await confirm();
  await see('Set 0 minutes ago');
  await button('Return to the configured rate').click();
  await dialog.getByText('HUF has no rate').waitFor();
  expect(await rate()).toBe(0.0024);
  await confirm();
  await eventually(async () => (await rate()) === null);
});

it('shows a receipt with its jam, its debt and its settlements, without its lane being known', async () => {
  const { api, page, visit, see, field, button } = await openOffice();
  const lane = await api.newMachine('far', { name: 'Far door' });
  await lane.load({ 100: 13 });
  await lane.post('Checkout', { inserted: { 2000: 1 }, price: 700 }, 'receipt-9');
  await lane.ok('POST', 'Ledger/2/Dispensed', {});
  await lane.ok('POST', 'Differences/2/Settle', { 100: 3 });
  await visit('/find');
  await field('Receipt key').fill('receipt-9');
  await button('Find').click();
  for (const text of [
    'Far door',
    'jammed while paying Ft 1,300 change',
    'Ft 1,300 stayed inside',
    'Paid Ft 300 that was owed',
    'Still open: Ft 1,000',
  ])
    await see(text);
  expect(await page.getByText('gave').count()).toBe(0);
});

it('tells a second tab that the lane has been closed, and offers a lane only its share of the safe', async () => {
  const { api, visit, see, field, button, book, otherTab } = await openOffice();
  await openStore(api, 'shop', { lanes: 0, float: { 100: 300 } });
  const lane = await busyLane(api, 'a', 20, { store: 'shop' });
  await busyLane(api, 'b', 0, { store: 'shop' });
  await visit('/lanes/a/close');
  const other = await otherTab();
  await other.field('Recycler Ft 100').fill('20');
  await button('Compare with the books').click();
  await see('offered its share');
  expect(await field('Load Ft 100').inputValue()).toBe('40');
  await book('Close the day');
  await other.see('This was closed elsewhere');
  await other.button('Drop my figures').click();
  expect([await other.field('Recycler Ft 100').inputValue(), await lane.stock()]).toEqual([
    '',
    { 100: 60 },
  ]);
});
