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

  it('fills in a delivery from the order as it was printed, and only once', async () => {
    const { order, lane, safe, page, visit, see, field, button, book } = await atChangeOrder();
    await page.evaluate('window.print = () => undefined');
    await button(say('Print the order', 'Rendelés nyomtatása')).click();
    await lane.load({ 100: 150 });
    await visit('/lanes/shop-safe/delivery');
    const name = say('for 7 days that was printed', 'a kinyomtatott, 7 napra szóló');
    await page.getByRole('button', { name }).click();
    await field(say('The bag’s number', 'A zsák száma')).fill('4711');
    await book(say('Book the delivery', 'Ellátmány könyvelése'));
    await see(say(/^Booked\./, /^Lekönyvelve\./));
    expect((await safe.ledger()).at(-1).in).toEqual({ HUF: order });
    await button(say('Book the next bag', 'Következő zsák könyvelése')).click();
    await page.getByRole('combobox').waitFor();
    expect(await page.getByRole('button', { name }).count()).toBe(0);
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
      { out: { EUR: { 10: 2 } }, note: '4711' },
      { out: { HUF: { 100: 710 } }, note: '4711' },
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
  await button('Fill in today’s change order for 7 days').click();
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
  const { safe, visit, see, field, book } = await openStoreOffice();
  await safe.load({ 10: 3 }, 'EUR');
  await visit('/lanes/shop-safe/deposit');
  for (const label of ['In the bag Ft 100', 'In the bag €10', 'The bag’s number'])
    await field(label).fill('4');
  await book('Book the deposit');
  await see('By the books the safe holds 3 × €10, not 4.');
  expect(await safe.ledger()).toHaveLength(2);
});

it('books a delivery of a currency that the safe has not held', async () => {
  const { safe, visit, see, field, button, book } = await openStoreOffice();
  await visit('/lanes/shop-safe/delivery');
  await button('EUR arrived too').click();
  await field('Arrived €2').fill('25');
  await field('The bag’s number').fill('4711');
  await book('Book the delivery');
  await see(/^Booked\./);
  expect(await safe.stock('EUR')).toEqual({ 2: 25 });
});

describe('after a bag has been booked, the page', () => {
  async function afterBag() {
    const office = await openStoreOffice();
    const { visit, field, button, book } = office;
    await visit('/lanes/shop-safe/delivery');
    await field('The bag’s number').fill('Z-4711');
    await field('Arrived Ft 5').fill('50');
    await book('Book the delivery');
    await button('Book the next bag').click();
    return office;
  }

  it('leads to an empty form for the next one', async () => {
    const { field } = await afterBag();
    for (const label of ['The bag’s number', 'Arrived Ft 5'])
      expect(await field(label).inputValue()).toBe('');
  });

  it('books its number again only once a warning is ticked', async () => {
    const { safe, see, field, book, confirm, dialog } = await afterBag();
    await field('The bag’s number').fill(' z-4711');
    await field('Arrived Ft 5').fill('50');
    await book('Book the delivery');
    await dialog.getByText('has been booked already').waitFor();
    expect(await safe.ledger()).toHaveLength(2);
    await field('I have checked this, and it is right').check();
    await confirm();
    await see(/^Booked\./);
    expect(await safe.ledger()).toHaveLength(3);
  });
});

describe('a change order without roll sizes', () => {
  async function atChangeOrder() {
    const office = await openStoreOffice();
    for (let day = 0; day < 8; day++) {
      await office.lane.load({ 100: 100 });
      office.turnBack(24);
    }
    await office.visit('/lanes/shop-safe');
    await office.page.getByLabel('Order for').selectOption('10');
    return { ...office, ...(await office.api.ok('GET', 'Stores/shop/ChangeOrder?days=10')) };
  }

  it('calls its pieces loose, and says where the sizes are entered', async () => {
    const { order, see } = await atChangeOrder();
    await see(`${order[100].toLocaleString('en')} loose`);
    await see('can enter the sizes under More, Stores');
  });

  it('has its days on the paper', async () => {
    const { page, see } = await atChangeOrder();
    await page.emulateMedia({ media: 'print' });
    await see(/Store shop, .*, for 10 days/);
  });

  it('is filled in for the same days on another device', async () => {
    const { order, otherTab } = await atChangeOrder();
    const { page, link, button, field } = await otherTab();
    await link(/^Delivery$/).click();
    await button('Fill in today’s change order for 7 days').waitFor();
    await page.getByLabel('Order for').selectOption('10');
    await button('Fill in today’s change order for 10 days').click();
    expect(await field('Arrived Ft 100').inputValue()).toBe(`${order[100]}`);
  });
});
