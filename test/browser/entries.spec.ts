import { AT_NOON, busyLane, inBothSetups, openOffice, openStoreOffice } from '../support/office.js';
import { sellExactly } from '../support/store.js';

inBothSetups((setup) => {
  async function atBusyLane() {
    const office = await openOffice(setup);
    await busyLane(office.api, 'low', 20, { name: 'Főbejárat' });
    await office.visit('/');
    await office.link('Főbejárat').click();
    return office;
  }

  it("shows a lane's sales of today, and its tubes against the plan", async () => {
    const { see, expectAccessible } = await atBusyLane();
    await see('50 sales today, for Ft 15,000');
    await see('Ft 100: 20 of 700, plan 600');
    await expectAccessible();
  });

  it("finds a lane's sale by its key", async () => {
    const { page, see, field, button, expectAccessible } = await atBusyLane();
    await field('Receipt number or key').fill('receipt-7');
    await button('Find').click();
    await see(/^Found$/);
    await page.getByText('Sold for').nth(1).waitFor({ state: 'detached' });
    await see('receipt-7');
    await see('Sold for Ft 300: took Ft 500, gave Ft 200 change.');
    await expectAccessible();
  });
});

it('shows a receipt with its jam, its debt and its settlements, without its lane being known', async () => {
  const { api, page, visit, see, field, button } = await openOffice();
  const lane = await api.newMachine('far', { name: 'Far door' });
  await lane.load({ 100: 13 });
  await lane.post('Checkout', { inserted: { 2000: 1 }, price: 700 }, 'receipt-9');
  await lane.ok('POST', 'Ledger/2/Dispensed', {});
  await lane.ok('POST', 'Differences/2/Settle', { 100: 3 });
  await visit('/find');
  await field('Receipt number or key').fill('receipt-9');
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

it("goes by the service's clock, if the computer's is a day off", async () => {
  const { api, page, visit, see } = await openOffice({ environment: AT_NOON });
  await sellExactly(api);
  await page.clock.install({ time: Date.now() + 86_400_000 });
  await visit('/lanes/default');
  await see('1 sale today');
  expect(await page.locator('time').innerText()).toMatch(/^1\d:\d\d$/);
});

it("names the lanes in the safe's entries", async () => {
  const { lane, visit, see } = await openStoreOffice();
  await lane.load({ 100: 1 });
  await visit('/lanes/shop-safe');
  await see('Sent Ft 100 to Front door');
});
