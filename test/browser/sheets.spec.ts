import {
  AT_NOON,
  busyLane,
  counted,
  dayOf,
  inBothLanguages,
  inBothSetups,
  onDeskAndPhone,
  openOffice,
  openStoreOffice,
} from '../support/office.js';
import { close, sellExactly } from '../support/store.js';

it("lists each lane, the safe and each bag on the day's sheet", async () => {
  const { lane, safe, api, page, visit, see, printedSheets } = await openStoreOffice({
    environment: AT_NOON,
  });
  await api.newMachine('shop-2', { store: 'shop', name: 'Side door' });
  await sellExactly(lane, 1000);
  await close(lane, { counted: { recycler: { HUF: { 1000: 1, 5: 1 } } } });
  for (const bag of ['A1', 'A2']) await safe.ok('POST', `Stock/Withdraw?note=${bag}`, { 100: 2 });
  await close(safe);
  await visit(`/sheet/${dayOf(0)}`);
  await see('Bags');
  expect(await page.getByRole('article').innerText()).toMatch(
    /Front door\s+Ft\s1,000\s+\+Ft\s5\s+Surplus Ft\s5 · Not counted: Cashbox[^]*Side door\s+No closing\s+Safe[^]*To the bank: A1[^]*To the bank: A2/,
  );
  expect(await printedSheets()).toBe(1);
});

it("names the days of a week's closing as one range", async () => {
  const { lane, visit, see, turnBack } = await openStoreOffice({ environment: AT_NOON });
  for (let day = 0; day < 7; day++) {
    turnBack(24);
    await sellExactly(lane);
  }
  await close(lane);
  await visit(`/sheet/${dayOf(0)}`);
  await see(/also has sales of \d+ \w+ \d+ – \d+ \w+ \d+ \(6 sales\)/);
});

inBothLanguages((browser, say) => {
  it("puts a shortfall and the next day's find on the month's sheet, with the bags", async () => {
    const { lane, safe, page, visit, see, expectAccessible, printedSheets } = await openStoreOffice(
      { browser },
    );
    await lane.load({ 100: 100 });
    await close(lane, { ...counted({ 100: 50 }), day: '2026-03-03' });
    await close(lane, { ...counted({ 100: 100 }), day: '2026-03-04' });
    await safe.ok('POST', 'Stock/Withdraw?note=Bag 4711', { 100: 7 });
    await close(safe, { day: '2026-03-04' });
    await visit('/sheet/2026-03');
    await see('Bag 4711');
    expect(await page.getByRole('table').innerText()).toMatch(
      say(
        /-Ft\s5,000\s+Front door: Shortfall Ft\s5,000[^]*\+Ft\s5,000\s+Front door: Surplus Ft\s5,000.*Safe: Not counted/,
        /-5000\sFt\s+Front door: Hiány 5000\sFt[^]*\+5000\sFt\s+Front door: Többlet 5000\sFt.*Széf: Nincs megszámolva/,
      ),
    );
    await expectAccessible();
    expect(await printedSheets()).toBe(1);
  });
});

it("sums the lanes' sales of another date into one remark on the month's sheet", async () => {
  const { api, lane, page, visit, see, turnBack } = await openStoreOffice({ environment: AT_NOON });
  const lanes = [lane, await api.newMachine('shop-2', { store: 'shop' })];
  for (const each of [...lanes, ...lanes]) await sellExactly(each);
  turnBack(24);
  for (const each of lanes) await sellExactly(each);
  for (const each of lanes) await close(each);
  await visit(`/sheet/${dayOf(1).slice(0, 7)}`);
  await see(/closings also have sales of \d+ \w+ \d+ \(2 sales, Ft\s200\)/);
  expect((await page.getByRole('table').innerText()).match(/sales of/g)).toHaveLength(1);
});

onDeskAndPhone((browser, say) => {
  it("downloads the journal from the month's sheet", async () => {
    const { api, lane, visit, link, download } = await openStoreOffice({
      environment: AT_NOON,
      browser,
    });
    await sellExactly(lane);
    await close(lane);
    await visit('/day');
    await link(say('The month’s sheet', 'Havi összesítő')).click();
    expect(await download(say('Journal for a program', 'Napló könyvelőprogramhoz'))).toBe(
      await api.ok('GET', 'Closings/Export?detail=true'),
    );
  });
});

it("gives the journal each bag, in the page's language and not the browser's", async () => {
  const { safe, visit, button, download } = await openStoreOffice({ environment: AT_NOON });
  for (const bag of ['A1', 'A2']) await safe.ok('POST', `Stock/Withdraw?note=${bag}`, { 100: 2 });
  await close(safe);
  await visit('/sheet');
  await button('Magyar').click();
  expect(await download('Napló táblázatkezelőhöz')).toMatch(/;200;[^;]+;A1\r\n.*;200;[^;]+;A2\r\n/);
});

it('lists the bags with signs, and adds them up', async () => {
  const { safe, page, visit, see } = await openStoreOffice({ environment: AT_NOON });
  for (const bag of ['A1', 'A2']) await safe.ok('POST', `Stock/Withdraw?note=${bag}`, { 100: 2 });
  await safe.ok('POST', 'Ledger/3/Reverse?note=slip');
  await close(safe);
  await visit(`/sheet/${dayOf(0)}`);
  await see('Bags');
  const figures = await page.locator('section dd').allInnerTexts();
  expect(figures.join(' ').replace(/Ft\s/g, '')).toBe(
    '+100,000 -200 -200 +200 +100,000 -200 +99,800',
  );
});

describe('a lane that was not closed yesterday', () => {
  async function withForgottenLane() {
    const office = await openStoreOffice({ environment: AT_NOON });
    const other = await office.api.newMachine('shop-2', { store: 'shop' });
    for (const lane of [office.lane, other]) await sellExactly(lane);
    office.turnBack(24);
    await close(other);
    await sellExactly(other);
    return office;
  }

  it('is named on the first screen, with the day', async () => {
    const { page, visit } = await withForgottenLane();
    await visit('/');
    const notice = page.getByRole('alert').filter({ hasText: 'Not closed yet' });
    expect(await notice.innerText()).toMatch(/Not closed yet\s+Front door, \d+ \w+ \d{4}$/);
    expect(await notice.getByRole('link').getAttribute('href')).toContain(dayOf(1));
  });

  it.each(['month', 'day'])(
    "is named on the %s's sheet, with what the sums lack",
    async (period) => {
      const { visit, see } = await withForgottenLane();
      await visit(`/sheet/${period === 'day' ? dayOf(1) : dayOf(1).slice(0, 7)}`);
      await see('Front door is not closed, so the sums lack its 1 sale (Ft 100)');
    },
  );
});

it('says nothing of closings or stores on the first screen of one machine', async () => {
  const { api, page, visit, see, turnBack } = await openOffice({ environment: AT_NOON });
  await sellExactly(api);
  turnBack(48);
  await visit('/');
  await see('Too few sales to tell');
  await page.waitForLoadState('networkidle');
  expect(await page.locator('body').innerText()).not.toMatch(/clos|store|sign in/i);
});

inBothSetups((setup) => {
  describe('the calendar day report', () => {
    async function atReport() {
      const office = await openOffice(setup);
      await busyLane(office.api, 'other', 0);
      const lane = await busyLane(office.api, 'a', 20);
      await lane.post('Stock/Withdraw', { 500: 50 }, 'takings');
      await office.visit('/more');
      await office.link('Calendar day report').click();
      return office;
    }

    it('sums the lanes', async () => {
      const { page, see, expectAccessible } = await atReport();
      await see('100 sales in 2 lanes');
      await page.getByRole('row', { name: 'Revenue Ft 30,000' }).waitFor();
      await expectAccessible();
    });

    it("downloads a lane's entries", async () => {
      const { download } = await atReport();
      expect(await download('Download the entries of a')).toMatch(
        /^sequence,[^]*,withdrawal,takings,out,HUF,500,50,-25000\r\n$/,
      );
    });

    it('shows another date, and keeps it over a reload', async () => {
      const { page, see, field } = await atReport();
      await field('Date').fill('2020-01-01');
      await see('0 sales in 0 lanes');
      await page.reload();
      await see('1 January 2020');
    });
  });
});

it('says on the sheet that a late sale explains a surplus', async () => {
  const { lane, visit, see } = await openStoreOffice({ environment: AT_NOON });
  await lane.ok('POST', 'Stock/Recount', { 500: 1 });
  const sale = { inserted: { 500: 1 }, price: 500, dispensed: {} };
  await lane.ok('POST', 'Checkout', { ...sale, secondsAgo: 600 });
  await close(lane);
  await visit(`/sheet/${dayOf(0)}`);
  await see('Surplus Ft 500, explained by late sales or jams');
});
