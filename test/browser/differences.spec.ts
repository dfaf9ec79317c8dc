import { startAt } from '../support/app.js';
import { inBothSetups, openOffice } from '../support/office.js';
import { withSettings } from '../support/scratch.js';

inBothSetups((setup) => {
  /** A jam has kept three 100s of a customer's change. */
  async function afterJam() {
    const office = await openOffice(setup);
    await office.api.load({ 100: 6 });
    await office.api.post('Checkout', { inserted: { 1000: 1 }, price: 400 });
    await office.api.post('Ledger/2/Dispensed', { 100: 3 });
    await office.visit('/');
    await office.link('Settle').click();
    await office.see('A customer is owed Ft 300');
    return office;
  }

  it('lists what is owed, and proposes its pieces', async () => {
    const { field, link, expectAccessible } = await afterJam();
    await expectAccessible();
    await link('Settle No. 2').click();
    expect(await field('Paid Ft 100').inputValue()).toBe('3');
  });

  it('leaves the rest open after a part payment', async () => {
    const { api, see, field, link, book, expectAccessible } = await afterJam();
    await link('Settle No. 2').click();
    await field('Paid Ft 100').fill('2');
    await see('Ft 100 stays open');
    await expectAccessible();
    await book('Book the payment');
    await see(/^Booked\./);
    await link('Back to the list').click();
    await see('A customer is owed Ft 100');
    expect((await api.ledger()).slice(3)).toMatchObject([{ owed: -200 }]);
  });

  it('closes the rest as paid elsewhere, with its reason', async () => {
    const { api, see, field, link, book } = await afterJam();
    await link('Settle No. 2').click();
    await field('Paid Ft 100').fill('2');
    await book('Book the payment');
    await see(/^Booked\./);
    await link('Back to the list').click();
    await see('A customer is owed Ft 100');
    await link('Settle No. 2').click();
    await field('Paid elsewhere').check();
    await field('Reason').fill('At the desk');
    await book('Close the difference');
    await see(/^Booked\./);
    expect((await api.ledger()).slice(4)).toMatchObject([
      { kind: 'settlement', owed: 0, note: 'Paid elsewhere: At the desk' },
    ]);
    expect(await api.differences()).toEqual({});
  });
});

it.each(['Paid elsewhere', 'Written off'])(
  'wants a reason for a debt that is "%s"',
  async (way) => {
    const { api, visit, field, link, button, dialog } = await openOffice();
    await api.ok('POST', 'Checkout', { inserted: { 1000: 1 }, price: 400, dispensed: {} });
    await visit('/lanes/default/owed');
    await link('Settle No. 1').click();
    await field(way).check();
    await button('Close the difference').click();
    expect(await dialog.count()).toBe(0);
    await field('Reason').fill('Asked the desk');
    await button('Close the difference').click();
    expect(await dialog.innerText()).toMatch(new RegExp(`${way}\\sFt\\s600`));
  },
);

it('shows and settles a debt from before the default currency changed in its own currency', async () => {
  const office = await openOffice({ environment: { DEFAULT_CURRENCY: 'EUR' }, ownService: true });
  const { api, place, visit, see, link, field, book } = office;
  const inForints = await startAt(withSettings(place, { DEFAULT_CURRENCY: 'HUF' }));
  await inForints.api.load({ 10: 1 });
  await inForints.api.post('Checkout', { inserted: { 20: 1 }, price: 10, dispensed: {} });
  await inForints.close();
  await api.load({ 10: 1 });

  await visit('/lanes/default');
  await see('Still open: Ft 10.');
  await office.link('Owed').click();
  await see('A customer is owed Ft 10');
  await link('Settle No. 2').click();
  expect(await field('Paid Ft 10').inputValue()).toBe('1');
  await book('Book the payment');
  await see(/^Booked\./);
  expect((await api.ledger()).at(-1)).toMatchObject({ out: { HUF: { 10: 1 } } });
});

it('warns before a debt is paid with a piece that the lane lacks', async () => {
  const { api, visit, field, button, dialog } = await openOffice();
  await api.ok('POST', 'Checkout', { inserted: { 1000: 1 }, price: 400, dispensed: {} });
  await visit('/lanes/default/owed/1');
  await field('Paid Ft 200').fill('3');
  await button('Book the payment').click();
  expect(await dialog.getByRole('alert').innerText()).toMatch(/lacks 3 × Ft\s200.*as a surplus/);
});
