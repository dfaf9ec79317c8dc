import { busyLane, inBothSetups, openOffice, openStoreOffice } from '../support/office.js';
import { openStore, sellExactly } from '../support/store.js';

inBothSetups((setup) => {
  /** The count of the recycler is one 100 short, and the euros are not counted. */
  async function afterCounting() {
    const office = await openOffice(setup);
    const lane = await busyLane(office.api, 'a', 20);
    await lane.load({ 10: 1 }, 'EUR');
    await office.visit('/lanes/a/close');
    await office.field('Recycler Ft 100').fill('19');
    await office.field('Recycler Ft 500').fill('2');
    await office.field('Cashbox Ft 500').fill('48');
    return { ...office, lane };
  }

  it('has no figures of the books on the form for the count', async () => {
    const { page, expectAccessible } = await afterCounting();
    expect(await page.getByRole('main').innerText()).not.toMatch(/Expected|Ft\s3,000/);
    await expectAccessible();
  });

  it('compares the count with the books, also after a reload', async () => {
    const { page, see, button, expectAccessible } = await afterCounting();
    await page.reload();
    await button('Compare with the books').click();
    await see('Recycler: Shortfall Ft 100');
    await see('Cashbox, EUR: not counted');
    await expectAccessible();
  });

  it('books the count and the takings, and ends on a report of one page', async () => {
    const { lane, page, see, field, button, book, expectAccessible, printedSheets } =
      await afterCounting();
    await button('Compare with the books').click();
    await field('Load Ft 100').fill('');
    await book('Close the day');
    await page.getByRole('row', { name: 'Closing balance Ft 1,900' }).waitFor();
    expect((await lane.ledger()).slice(52)).toMatchObject([
      { kind: 'recount', out: { HUF: { 100: 1 } } },
      { kind: 'recount' },
      { kind: 'withdrawal', out: { EUR: { 10: 1 } } },
      { kind: 'withdrawal', out: { HUF: { 500: 50 } } },
    ]);
    await see('Cashbox, EUR: not counted');
    expect(await printedSheets()).toBe(1);
    await expectAccessible();
  });
});

it('clears the takings and the float, to top up one coin', async () => {
  const { api, visit, field, button, dialog } = await openOffice();
  await busyLane(api, 'default', 20);
  await visit('/lanes/default/close');
  for (const name of ['Compare with the books', 'Clear']) await button(name).click();
  await field('Load Ft 5').fill('1');
  await button('Close the day').click();
  expect(await dialog.innerText()).toMatch(/Taken out\sFt\s0\sFloat put in\sFt\s5\s/);
});

it("prints tomorrow's float on one page", async () => {
  const { api, visit, button, printedSheets } = await openOffice();
  await busyLane(api, 'default', 20);
  await visit('/lanes/default/close');
  await button('Compare with the books').click();
  await button('Print the list').waitFor();
  expect(await printedSheets()).toBe(1);
});

it('offers a lane only its share of the safe', async () => {
  const { api, visit, see, field, button, book } = await openOffice();
  await openStore(api, 'shop', { lanes: 0, float: { 100: 300 } });
  const lane = await busyLane(api, 'a', 20, { store: 'shop' });
  await busyLane(api, 'b', 0, { store: 'shop' });
  await visit('/lanes/a/close');
  await button('Compare with the books').click();
  await see('offered its share');
  expect(await field('Load Ft 100').inputValue()).toBe('40');
  await book('Close the day');
  await see('Cash report');
  expect(await lane.stock()).toEqual({ 100: 60 });
});

it('tells a second tab that the lane has been closed, and lets it drop its figures', async () => {
  const { lane, visit, button, book, otherTab } = await openStoreOffice();
  await sellExactly(lane);
  await visit('/lanes/shop-1/close');
  const other = await otherTab();
  await other.field('Recycler Ft 100').fill('20');
  await button('Compare with the books').click();
  await book('Close the day');
  await other.see('This was closed elsewhere');
  await other.button('Drop my figures').click();
  expect(await other.field('Recycler Ft 100').inputValue()).toBe('');
});

it('says that a lane is closed, after the reply to its closing was lost', async () => {
  const { api, proxy, visit, see, button, book } = await openOffice({ prefixed: true });
  await api.load({ 100: 18 });
  await visit('/lanes/default/close');
  await button('Compare with the books').click();
  proxy.losesReplies = true;
  await book('Close the day');
  await see('Your earlier attempt had gone through');
  expect((await api.ok('GET', 'Closings')).closings).toHaveLength(1);
});

it('suggests new takings only once the count has changed', async () => {
  const { lane, visit, field, button } = await openStoreOffice();
  await lane.ok('POST', 'Stock/Recount?place=cashbox', { 500: 3 });
  await visit('/lanes/shop-1/close');
  for (const notes of ['2', '3']) {
    await field('Cashbox Ft 500').fill(notes);
    await button('Compare with the books').click();
    expect(await field('Take out Ft 500').inputValue()).toBe(notes);
    await button('Back to the count').click();
  }
});

describe('on a phone in Hungarian,', () => {
  async function atComparison() {
    const browser = { locale: 'hu-HU', viewport: { width: 360, height: 740 } };
    const office = await openStoreOffice({ browser });
    await office.lane.ok('POST', 'Stock/Recount?place=cashbox', { 5: 1100, 20000: 1200 });
    await office.visit('/lanes/shop-1/close');
    await office.field('Kazetta 5 Ft').fill('50');
    await office.field('Kazetta 20 000 Ft').fill('150');
    await office.button('Egyeztetés a nyilvántartással').click();
    await office.see(/^[-−]1050$/);
    return office;
  }

  it('a comparison with large figures fits', async () => {
    await (await atComparison()).expectAccessible();
  });

  it('a finished closing opens at its top', async () => {
    const { page, book, see } = await atComparison();
    await book('Zárás könyvelése', 'Ennyi volt');
    await see('Pénztárjelentés');
    expect(await page.evaluate('scrollY')).toBe(0);
  });
});
