import {
  busyLane,
  inBothSetups,
  onDeskAndPhone,
  openOffice,
  openStoreOffice,
} from '../support/office.js';
import { sellExactly } from '../support/store.js';

const REFILL = '/lanes/default/refill';

inBothSetups((setup) => {
  async function atPlannedRefill() {
    const office = await openOffice(setup);
    await busyLane(office.api, 'default', 20);
    await office.visit('/lanes/default');
    await office.link('Refill').click();
    return office;
  }

  it('fills the list in from the plan', async () => {
    const { field, expectAccessible } = await atPlannedRefill();
    expect(await field('Load Ft 100').inputValue()).toBe('580');
    expect(await field('Take out Ft 500').inputValue()).toBe('50');
    await expectAccessible();
  });

  it('books the list as it is corrected, with its note', async () => {
    const { api, see, field, book } = await atPlannedRefill();
    await field('Load Ft 100').fill('575');
    await book('Book the refill', 'early shift');
    await see(/^Booked\./);
    expect((await api.ledger()).slice(51)).toMatchObject([
      { kind: 'withdrawal', out: { HUF: { 500: 50 } }, note: 'early shift' },
      {
        kind: 'load',
        in: { HUF: { 100: 575 } },
        idempotencyKey: expect.stringMatching(/^office-/),
      },
    ]);
  });

  it('prints the list on one page', async () => {
    const { field, printedSheets } = await atPlannedRefill();
    await field('Load Ft 100').waitFor();
    expect(await printedSheets()).toBe(1);
  });
});

onDeskAndPhone((browser, say) => {
  it('says what the safe lacks', async () => {
    const { visit, see, field, expectAccessible } = await openStoreOffice({ browser });
    await visit('/lanes/shop-1/refill');
    await field(say('Load Ft 100', 'Betöltés 100 Ft')).fill('1121');
    await see(say(/The safe lacks .*121 × Ft\s100/, /Még kellene: .*121 × 100\sFt/));
    await expectAccessible();
  });
});

it('keeps its figures on a return, until a new suggestion is asked for', async () => {
  const { api, visit, see, field, link, button } = await openOffice();
  await busyLane(api, 'default', 100);
  await visit(REFILL);
  await field('Load Ft 100').waitFor();
  await link('Today').click();
  await see('Tubes');
  for (let sale = 0; sale < 20; sale++)
    await api.ok('POST', 'Checkout', { inserted: { 500: 1 }, price: 300 });
  await link('Refill').click();
  await see('The figures stay as they are');
  expect(await field('Take out Ft 500').inputValue()).toBe('50');
  await button('Fill in a new suggestion').click();
  expect(await field('Take out Ft 500').inputValue()).toBe('70');
});

it('follows Plan for, also after the list was printed and edited', async () => {
  const { api, page, visit, field, button } = await openOffice();
  await busyLane(api, 'default', 20);
  await visit(REFILL);
  await field('Load Ft 100').fill('575');
  await page.evaluate('window.print = () => undefined');
  await button('Print the list').click();
  await page.getByLabel('Plan for').selectOption('100');
  expect(await field('Load Ft 100').inputValue()).toBe('180');
});

it('brings a first float back after Clear', async () => {
  const { visit, field, button } = await openOffice();
  await visit(REFILL);
  for (const name of ['Clear', 'Fill in a new suggestion']) await button(name).click();
  expect(await field('Load Ft 100').inputValue()).toBe('120');
});

it('prints when the list was made', async () => {
  const { page, visit, see } = await openOffice();
  await visit(REFILL);
  await page.emulateMedia({ media: 'print' });
  await see(/This list was made on .*\d{4}, \d+:\d\d/);
});

it('takes euros out of a machine that holds some', async () => {
  const { api, visit, see, field, book } = await openOffice();
  await api.load({ 5: 1 });
  await api.load({ 10: 3 }, 'EUR');
  await visit(REFILL);
  await field('Take out €10').fill('2');
  await book('Book the refill');
  await see(/^Booked\./);
  expect(await api.stock('EUR')).toEqual({ 10: 1 });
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

it('clears the list, to top up one coin', async () => {
  const { api, visit, field, button, dialog } = await openOffice();
  await busyLane(api, 'default', 20);
  await visit(REFILL);
  await button('Clear').click();
  await field('Load Ft 5').fill('1');
  await button('Book the refill').click();
  expect(await dialog.innerText()).toMatch(/Take out\sFt\s0\sLoad\sFt\s5\s/);
});

it("fits a euro shop's list on a phone", async () => {
  const { api, visit, see, expectAccessible } = await openOffice({
    environment: { DEFAULT_CURRENCY: 'EUR' },
    browser: { viewport: { width: 360, height: 740 } },
  });
  await api.load({ 0.01: 250, 0.02: 250, 0.1: 250 });
  await visit(REFILL);
  await see('Take out');
  await expectAccessible();
});
