import { runCommand } from '../../harness/service-process.js';
import {
  AT_NOON,
  counted,
  dayOf,
  inBothLanguages,
  onDeskAndPhone,
  openOffice,
  openStoreOffice,
  zoneAtHour,
} from '../support/office.js';
import { OPERATOR_KEY } from '../support/scratch.js';
import { hire, PASSWORD } from '../support/staff.js';
import { close, journalBalances, openStore, sellExactly } from '../support/store.js';

onDeskAndPhone((browser, say) => {
  /** It is 1 in the morning. Two lanes have sold in the evening, and one has only been loaded. */
  async function afterMidnight() {
    const TZ = zoneAtHour(1);
    const office = await openOffice({ environment: { OPERATOR_KEY, TZ }, browser });
    const { api, visit, see, signInAs, turnBack } = office;
    const { lanes, safe } = await openStore(api, 'shop', { lanes: 3, float: { 100: 30 } });
    for (const lane of lanes) await lane.load({ 100: 10 });
    for (const lane of [lanes[0], lanes[2]])
      await lane.ok('POST', 'Checkout', { inserted: { 1000: 1 }, price: 700 });
    await lanes[0].ok('POST', 'Checkout', { inserted: { 2: 1 }, currency: 'EUR', price: 728 });
    turnBack(4);
    await hire(api, 'clerk', 'clerk', ['shop']);
    await visit('/day', { unlocks: false });
    await signInAs('clerk', PASSWORD);
    await see('Store shop');
    return { ...office, safe, evening: dayOf(1, TZ) };
  }

  it('leads a clerk through each lane and then the safe, all into the evening before', async () => {
    const office = await afterMidnight();
    const { api, place, page, evening, see, link, field, button, book, expectAccessible } = office;
    const closeNext = async (next, count = {}) => {
      await link(next).waitFor();
      expect(page.url()).toContain(`#/day/${evening}`);
      await expectAccessible();
      await link(next).click();
      for (const [label, typed] of Object.entries(count)) await field(label).fill(typed);
      await button(say('Compare with the books', 'Egyeztetés a nyilvántartással')).click();
      await book(say('Close the day', 'Zárás könyvelése'));
      await link(say('Back to the day', 'Vissza a naphoz')).click();
    };
    const hundreds = say('Recycler Ft 100', 'Kiadótár 100 Ft');
    const thousands = say('Recycler Ft 1,000', 'Kiadótár 1000 Ft');
    await closeNext(say('Close shop-1', 'shop-1 zárása'), { [hundreds]: '6', [thousands]: '0' });
    await closeNext(say('Close shop-2', 'shop-2 zárása'), { [hundreds]: '10' });
    await closeNext(say('Close shop-3', 'shop-3 zárása'));
    await closeNext(say('Close the safe', 'A széf zárása'), {
      [say('Safe, EUR €2', 'Széf, EUR 2 €')]: '1',
    });
    await see(say('Waiting for a manager: 1 closing', '1 zárás vár vezetői'));

    const { closings } = await api.ok('GET', 'Closings');
    expect(closings).toMatchObject(Array(4).fill({ day: evening, by: 'clerk' }));
    const balances = await journalBalances(api);
    expect(balances).toMatchObject({ 'revenue HUF': -2128, 'counted HUF': 1000, 'cash EUR': 2 });
    expect(balances).not.toHaveProperty(['transfer HUF']);
    expect((await runCommand(place, 'verify')).status).toBe(0);
  });
});

it('keeps a lane without sales in the evening of the others, though it closes first after midnight', async () => {
  const { api, turnBack, visit, see, field, button, book } = await openOffice({
    environment: { TZ: zoneAtHour(1) },
  });
  const { lanes, safe } = await openStore(api, 'shop', { lanes: 2, float: { 100: 9 } });
  await lanes[0].load({ 100: 3 });
  await lanes[1].ok('POST', 'Checkout', { inserted: { 100: 1 }, price: 100 });
  turnBack(4);
  await visit('/lanes/shop-1/close');
  await field('Recycler Ft 100').fill('3');
  await button('Compare with the books').click();
  await book('Close the day');
  await see('Cash report');
  const { day } = await close(lanes[1]);
  expect(await lanes[0].ok('GET', 'Closings/1')).toMatchObject({ day });
  expect(await close(safe)).toMatchObject({ day });
});

it.each([
  ['a delivery', 'shop-safe', ({ safe }) => safe.load({ 100: 5 })],
  ['a count', 'shop-1', ({ lane }) => lane.ok('POST', 'Stock/Recount', { 100: 1 })],
])('takes %s of the next morning for today’s', async (_, id, bookIt) => {
  const TZ = zoneAtHour(7);
  const office = await openStoreOffice({ environment: { TZ } });
  const { api, lane, safe, page, visit, see, button, book, turnBack } = office;
  await sellExactly(lane);
  turnBack(9);
  for (const machine of [lane, safe]) await close(machine);
  await bookIt(office);
  await visit(`/day/${dayOf(1, TZ)}`);
  await see('This day is closed');
  await visit('/day');
  await page.waitForURL(`**/day/${dayOf(0, TZ)}`);
  await visit(`/lanes/${id}/close`);
  await button('Compare with the books').click();
  await book('Close the day');
  await see('Cash report');
  expect((await api.on(id).ok('GET', 'Closings/2')).day).toBe(dayOf(0, TZ));
});

/** Yesterday one lane was closed and the other was forgotten, which has sold more today. */
async function withForgottenLane(browser = {}) {
  const office = await openStoreOffice({ environment: AT_NOON, browser });
  const other = await office.api.newMachine('shop-2', { store: 'shop' });
  for (const lane of [office.lane, other]) await sellExactly(lane);
  office.turnBack(24);
  await close(other, counted({ 100: 1 }));
  await close(office.safe);
  for (let sale = 0; sale < 2; sale++) await sellExactly(office.lane);
  return office;
}

inBothLanguages((browser, say) => {
  it('follows a forgotten closing from the open day to the sheet that has its sales', async () => {
    const { page, visit, see, link, button, book, expectAccessible } =
      await withForgottenLane(browser);
    const twoDays = say(
      /also has sales of .* \(1 sale, Ft\s100\)/,
      /más napok eladásait is tartalmazza: .* \(1 eladás, 100\sFt\)/,
    );
    await visit(`/day/${dayOf(1)}`);
    await link(say('Close Front door', 'Front door zárása')).click();
    await button(say('Compare with the books', 'Egyeztetés a nyilvántartással')).click();
    await see(twoDays);
    await expectAccessible();
    await book(say('Close the day', 'Zárás könyvelése'));
    await see(say('Cash report', 'Pénztárjelentés'));
    await see(twoDays);
    await visit(`/day/${dayOf(1)}`);
    await see(say('1 sale of this day went into', 'E nap 1 eladását egy másik nap zárása'));
    await see(
      say('a part of this day is in another day’s closing', 'e nap egy részét másik nap zárása'),
    );
    expect(
      await page.getByRole('listitem').filter({ hasText: 'Front door' }).innerText(),
    ).not.toContain(say('Nothing to close', 'Nincs mit zárni'));
    await expectAccessible();
  });
});

it("closes the safe into the day of a forgotten lane's takings", async () => {
  const { lane, safe, visit, see, turnBack } = await openStoreOffice({ environment: AT_NOON });
  await close(safe, { day: dayOf(2) });
  await sellExactly(lane);
  turnBack(24);
  await close(lane, { takings: { HUF: { 100: 1 } } });
  await visit(`/day/${dayOf(1)}`);
  await see('Close the safe');
});

it('keeps a forgotten safe open, although the lane has closed another day since', async () => {
  const { lane, safe, visit, see, turnBack } = await openStoreOffice({ environment: AT_NOON });
  await close(safe, { day: dayOf(2) });
  await sellExactly(lane);
  turnBack(24);
  await close(lane, { takings: { HUF: { 100: 1 } } });
  await sellExactly(lane);
  await close(lane);
  await visit(`/day/${dayOf(1)}`);
  await see('Close the safe');
});

it('does not follow a closing that is dated in the future', async () => {
  const { lane, page, visit, see, execute } = await openStoreOffice({ environment: AT_NOON });
  await close(lane);
  execute(`UPDATE closings SET day = '2099-01-01'`);
  await sellExactly(lane);
  await visit('/day');
  await see('Close Front door');
  expect(page.url()).toContain(`#/day/${dayOf(0)}`);
});

it.each([
  ['nothing', {}],
  ['only an empty euro cashbox', { counted: { cashbox: { EUR: {} } } }],
])('gives no tick to a closing that counted %s', async (_, body) => {
  const { lane, safe, page, visit, see } = await openStoreOffice({ environment: AT_NOON });
  await sellExactly(lane);
  await close(lane, body);
  await close(safe);
  await visit('/day');
  await see('Not counted: Recycler; Cashbox');
  expect(await page.locator('.good').count()).toBe(0);
  await visit('/closings/shop-1/1');
  await see('Seal');
  expect(await page.getByRole('article').textContent()).toMatch(
    /Not countedRecycler; CashboxDiscrepancies in allnot known(?!.*Counted by)/,
  );
});

it('keeps its day over a visit to a lane and a reload', async () => {
  const { lane, safe, page, visit, see, link, turnBack } = await openStoreOffice({
    environment: AT_NOON,
  });
  await sellExactly(lane);
  turnBack(24);
  for (const machine of [lane, safe]) await close(machine);
  await sellExactly(lane);
  await visit(`/day/${dayOf(1)}`);
  await link(/^Front door$/).click();
  await see('Tubes');
  await page.goBack();
  await page.reload();
  await see('This day is closed');
});
