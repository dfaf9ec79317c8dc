import { inBothLanguages, openStoreOffice } from '../support/office.js';

inBothLanguages((browser, say) => {
  /** The bank's rolls have 50 coins, and the lane has taken 100 a day for eight days. */
  async function atChangeOrder() {
    const office = await openStoreOffice({ browser });
    const { api, lane, visit, see, field, button, turnBack } = office;
    await visit('/stores');
    await field(
      say('Pieces in a roll or bundle Ft 100', 'Darab egy rolniban vagy kötegben 100 Ft'),
    ).fill('50');
    await button(say('Save', 'Mentés')).click();
    await see(say('The settings are saved', 'A beállítások elmentve'));
    for (let day = 0; day < 8; day++) {
      await lane.load({ 100: 100 });
      turnBack(24);
    }
    const { order, daysLeft } = await api.ok('GET', 'Stores/shop/ChangeOrder');
    await visit('/lanes/shop-safe');
    return { ...office, order, daysLeft };
  }

  it('shows the change order in rolls, and prints it on one page', async () => {
    const { order, daysLeft, page, see, expectAccessible, printedSheets } = await atChangeOrder();
    await see(say(`will last ${daysLeft} day`, `${daysLeft} napra elég`));
    await page.getByRole('cell', { name: `${order[100] / 50} × 50` }).waitFor();
    await expectAccessible();
    expect(await printedSheets()).toBe(1);
  });

  it('fills in a delivery from the order as it was printed', async () => {
    const { order, lane, safe, page, visit, see, button, book } = await atChangeOrder();
    await page.evaluate('window.print = () => undefined');
    await button(say('Print the order', 'Rendelés nyomtatása')).click();
    await lane.load({ 100: 150 });
    await visit('/lanes/shop-safe/delivery');
    await page
      .getByRole('button', { name: say('Fill in the order printed', 'a kinyomtatott rendelésből') })
      .click();
    await book(say('Book the delivery', 'Ellátmány könyvelése'));
    await see(say(/^Booked\./, /^Lekönyvelve\./));
    expect((await safe.ledger()).at(-1).in).toEqual({ HUF: order });
  });

  it('books both currencies of a deposit', async () => {
    const { safe, visit, see, link, field, book, expectAccessible } = await openStoreOffice({
      browser,
    });
    await safe.load({ 10: 3 }, 'EUR');
    await visit('/');
    await link(say(/^Safe$/, /^Széf$/)).click();
    await link(say('Deposit', 'Befizetés a bankba')).click();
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
});

it('fills in a deposit from the change order', async () => {
  const { api, lane, visit, field, button, turnBack } = await openStoreOffice();
  // A first float is no demand to learn from, so a refill follows it.
  await lane.load({ 100: 1 });
  turnBack(24);
  await lane.load({ 100: 10 });
  turnBack(7 * 24);
  await visit('/lanes/shop-safe/deposit');
  await button('Fill in from today’s change order').click();
  const { deposit } = await api.ok('GET', 'Stores/shop/ChangeOrder');
  expect(await field('In the bag Ft 100').inputValue()).toBe(`${deposit[100]}`);
});

it("keeps a bag's number over a reload", async () => {
  const { page, visit, field } = await openStoreOffice();
  await visit('/lanes/shop-safe/deposit');
  await field('The bag’s number').fill('4711');
  await page.reload();
  expect(await field('The bag’s number').inputValue()).toBe('4711');
});

it('books no currency of a deposit while the safe lacks pieces of another', async () => {
  const { safe, visit, see, field, button, dialog } = await openStoreOffice();
  await safe.load({ 10: 3 }, 'EUR');
  await visit('/lanes/shop-safe/deposit');
  for (const label of ['In the bag Ft 100', 'In the bag €10', 'The bag’s number'])
    await field(label).fill('4');
  await button('Book the deposit').click();
  await see('By the books the safe holds 3 × €10.');
  expect(await dialog.count()).toBe(0);
});

it('books a delivery of a currency that the safe has not held', async () => {
  const { safe, visit, see, field, button, book } = await openStoreOffice();
  await visit('/lanes/shop-safe/delivery');
  await button('EUR arrived too').click();
  await field('Arrived €2').fill('25');
  await book('Book the delivery');
  await see(/^Booked\./);
  expect(await safe.stock('EUR')).toEqual({ 2: 25 });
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
    expect(await safe.stock()).toEqual({ 100: 998 });
    expect(await safe.stock('EUR')).toEqual({ 10: 1 });
  });
});
