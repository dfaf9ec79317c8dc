import { inBothLanguages, openOffice, openStoreOffice } from '../support/office.js';

it('books each place of a count that has figures', async () => {
  const { lane, visit, see, field, button, book } = await openStoreOffice();
  await visit('/lanes/shop-1/count');
  await field('Recycler Ft 100').fill('3');
  await field('Cashbox Ft 500').fill('2');
  await button('I found EUR too').click();
  await field('Cashbox, EUR €2').fill('1');
  await book('Book the count');
  await see(/^Booked\./);
  expect(await lane.places()).toEqual([{ 100: 3 }, { 500: 2 }]);
  expect(await lane.stock('EUR')).toEqual({ 2: 1 });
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
    expect(await api.stock()).toEqual({ 5: 2 });
    expect(await api.ledger()).toHaveLength(3);
  },
);

describe('a count of two currencies', () => {
  async function atCount() {
    const office = await openStoreOffice({ browser: { viewport: { width: 1366, height: 768 } } });
    for (const machine of [office.safe, office.lane]) await machine.load({ 2: 1 }, 'EUR');
    await office.visit('/lanes/shop-1/close');
    return office;
  }

  it('fits a desk’s screen', async () => {
    const { button } = await atCount();
    const { y, height } = await button('Compare with the books').boundingBox();
    expect(y + height).toBeLessThanOrEqual(768);
  });

  it('has rows for the euros that the books lack only on request', async () => {
    const { field, button } = await atCount();
    await field('Cashbox, EUR €2').waitFor();
    expect(await field('Cashbox, EUR €5').count()).toBe(0);
    await button('Other EUR pieces').click();
    await field('Cashbox, EUR €5').waitFor();
  });
});

describe('at a lane that is behind, the page', () => {
  inBothLanguages((browser, say) => {
    it('asks for a count of both places before anything is taken ', async () => {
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
      await button(say('Drop my figures', 'Beírt adatok elvetése')).click();
      await field(say('Take out Ft 1,000', 'Kivét 1000 Ft')).fill('10');
      await link(say('Count both places', 'Mindkét hely megszámolása')).waitFor({
        state: 'detached',
      });
      await button(say('Book the refill', 'Feltöltés könyvelése')).click();
      expect(await dialog.getByRole('alert').count()).toBe(0);
      expect(await lane.places()).toEqual([{ 100: 20 }, { 1000: 10 }]);
    });
  });

  it.each([
    ['Refill', 'refill', 'Take out Ft 100', ['Book the refill']],
    ['a closing', 'close', 'Cashbox Ft 100', ['Compare with the books', 'Close the day']],
  ])('wants a reason for %s that takes cash without a count', async (_, tab, cell, buttons) => {
    const { lane, api, visit, field, button, dialog } = await openStoreOffice();
    await lane.load({ 100: 50 });
    await api.ok('PUT', 'Machines/shop-1/Status', { waiting: 1 });
    await visit(`/lanes/shop-1/${tab}`);
    await field(cell).fill('1');
    for (const name of buttons) await button(name).click();
    expect(await dialog.getByRole('alert').innerText()).toMatch(/have not both been counted/);
  });

  it('books both places as they were counted, so that the next exact count matches', async () => {
    const { lane, api, visit, see, field, book, turnBack } = await openStoreOffice();
    await lane.load({ 100: 50 });
    turnBack(1);
    await api.ok('PUT', 'Machines/shop-1/Status', { waiting: 1 });
    await visit('/lanes/shop-1/count');
    await field('Recycler Ft 100').fill('48');
    await field('Cashbox Ft 500').fill('1');
    await book('Book the count');
    await see(/^Booked\./);
    const sale = { inserted: { 500: 1 }, stacked: { 500: 1 }, price: 300, dispensed: { 100: 2 } };
    await lane.ok('POST', 'Checkout', { ...sale, secondsAgo: 600 });
    expect(await lane.places()).toEqual([{ 100: 48 }, { 500: 1 }]);
  });

  it('still asks for a count, after one of only its euros', async () => {
    const { lane, api, page, visit, field, link } = await openStoreOffice();
    await api.ok('PUT', 'Machines/shop-1/Status', { waiting: 3 });
    await lane.ok('POST', 'Stock/Recount?currency=EUR', {});
    await Promise.all([page.waitForResponse(/kind=recount/), visit('/lanes/shop-1/refill')]);
    await field('Take out Ft 5').fill('1');
    expect(await link('Count both places').isVisible()).toBe(true);
  });
});
