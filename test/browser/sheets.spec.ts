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
      await api.ok('GET', 'Closings/Export'),
    );
  });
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
