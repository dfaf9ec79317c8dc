import { readFileSync } from 'node:fs';
import { runCommand } from '../../harness/service-process.js';
import { range } from '../support/api.js';
import { openOffice, OVERRUNS, zoneAtHour } from '../support/office.js';
import { OPERATOR_KEY } from '../support/scratch.js';
import { PASSWORD } from '../support/staff.js';
import { close, eventfulDay, journalBalances, openStore } from '../support/store.js';

/** What is on the screen, in English and in Hungarian. */
const WORDS = {
  wholeStore: ['set up a whole store', 'egy egész üzletet'],
  storeName: ['The store’s name', 'Az üzlet neve'],
  tolerance: [
    'Discrepancy that needs no approval, in HUF',
    'Jóváhagyás nélkül elfogadható eltérés (HUF)',
  ],
  howMany: ['How many lanes', 'Hány kassza'],
  capacity: ['Capacity Ft 1,000', 'Kapacitás 1000 Ft'],
  createStore: ['Set up the store', 'Üzlet létrehozása'],
  lane: [(n) => `Lane ${n}`, (n) => `${n}. kassza`],
  more: ['More', 'Egyebek'],
  staff: ['Staff', 'Munkatársak'],
  add: ['Add a person', 'Új munkatárs'],
  name: ['Name', 'Név'],
  id: ['Id', 'Azonosító'],
  role: ['Role', 'Szerepkör'],
  save: ['Save', 'Mentés'],
  temporary: ['Temporary password', 'Ideiglenes jelszó'],
  toList: ['Back to the list', 'Vissza a listához'],
  lock: ['Lock', 'Zárolás'],
  signOut: ['Sign out', 'Kijelentkezés'],
  password: ['Password', 'Jelszó'],
  newPassword: ['New password', 'Új jelszó'],
  again: ['The new password again', 'Az új jelszó még egyszer'],
  tooEasy: ['too easy to guess', 'túl könnyen kitalálható'],
  firstDelivery: ['Book the first delivery', 'első ellátmányt'],
  bookDelivery: ['Book the delivery', 'Ellátmány könyvelése'],
  bookRefill: ['Book the refill', 'Feltöltés könyvelése'],
  loadFives: ['Load Ft 5', 'Betöltés 5 Ft'],
  safeLacks: ['The safe lacks 121 × Ft 5', 'Még kellene: 121 × 5 Ft'],
  booked: ['Booked.', 'Lekönyvelve.'],
  undo: ['Undo', 'Sztornó'],
  reason: ['Reason', 'Indok'],
  bag: ['The bag’s number', 'A zsák száma'],
  day: ['Day', 'Nap'],
  close: [(n) => `Close Lane ${n}`, (n) => `${n}. kassza zárása`],
  compare: ['Compare with the books', 'Egyeztetés a nyilvántartással'],
  closeDay: ['Close the day', 'Zárás könyvelése'],
  sheet: ['Cash report', 'Pénztárjelentés'],
  euros: ['€2 at 414', '2 €, árfolyam: 414'],
  toDay: ['Back to the day', 'Vissza a naphoz'],
  deposit: ['Deposit', 'Befizetés a bankba'],
  bagOnSheet: [/\d+\. To the bank: bag 7/, /\d+\. A bankba: bag 7/],
  inBag: ['In the bag Ft 5,000', 'A zsákban 5000 Ft'],
  bookDeposit: ['Book the deposit', 'Befizetés könyvelése'],
  safe: ['Safe', 'Széf'],
  closeSafe: ['Close the safe', 'A széf zárása'],
  waiting: ['Waiting for a manager: 3 closings', '3 zárás vár vezetői'],
  approveNext: ['Approve:', 'Jóváhagyás:'],
  causes: [
    [
      /Evening clerk: Counted: Ft\s1,000 less/,
      /Evening clerk: Undid No. 1/,
      /Evening clerk: A deposit of Ft\s10,000 went to the bank. bag 7/,
    ],
    [
      /Evening clerk: A megszámolás eredménye 1000\sFt hiány/,
      /Evening clerk: [\d\s]+Ft összeget sztornózott \(1. tétel\)/,
      /Evening clerk: 10\s000\sFt összeget befizetett a bankba. bag 7/,
    ],
  ],
  checked: ['What you have checked', 'Amit ellenőrzött'],
  approve: ['Approve', 'Jóváhagyom'],
  allClosed: [
    'This day is closed, but not all cash was counted',
    'Ez a nap le van zárva, de nem számoltak',
  ],
  journal: ['The month’s sheet', 'Havi összesítő'],
  download: ['Journal for a program', 'Napló könyvelőprogramhoz'],
  events: ['Events', 'Események'],
  event: ['Added the safe fo-utca-safe', 'Új széf (fo-utca-safe)'],
  other: ['Magyar', 'EN'],
};

it.each([
  ['en-GB', 0, { width: 1200, height: 800 }],
  ['hu-HU', 1, { width: 360, height: 740 }],
])(
  "plays a store's first day and its evening, after midnight, in %s",
  async (locale, column, viewport) => {
    const say = Object.fromEntries(
      Object.entries(WORDS).map(([name, texts]) => [name, texts[column]]),
    );
    const TZ = zoneAtHour(1);
    const office = await openOffice({
      environment: { OPERATOR_KEY, TZ },
      browser: { locale, viewport },
    });
    const { api, place, page, visit, see, link, field, button, book, expectAccessible } = office;
    const tab = (name) => page.getByRole('link', { name, exact: true }).first().click();
    const piece = (value) =>
      new Intl.NumberFormat(locale, {
        style: 'currency',
        currency: 'HUF',
        currencyDisplay: 'narrowSymbol',
        maximumFractionDigits: 0,
      }).format(value);

    await visit('/');
    await link(say.wholeStore).click();
    for (const [label, text] of [
      [say.storeName, 'Fő utca'],
      [say.tolerance, '500'],
      [say.howMany, '6'],
      [say.capacity, '10'],
    ])
      await field(label).fill(text);
    await expectAccessible();
    await button(say.createStore).click();
    await see(say.lane(6));
    await tab(say.more);
    await link(say.staff).click();
    const temporary = {};
    for (const role of ['clerk', 'manager']) {
      await button(say.add).click();
      await field(say.name).fill(`Evening ${role}`);
      await field(say.id).fill(role);
      await field(say.role).selectOption(role);
      await expectAccessible();
      await button(say.save).click();
      temporary[role] = await field(say.temporary).inputValue();
      await button(say.toList).click();
    }
    await link(say.more).click();
    await link(say.events).click();
    await see(say.event);
    await expectAccessible();
    await button(say.lock).click();

    const enter = async (id) => {
      await visit('/', { unlocks: false });
      await field(say.id).fill(id);
      await field(say.password).fill(temporary[id]);
      await page.keyboard.press('Enter');
      for (const chosen of ['password1234', PASSWORD]) {
        for (const label of [say.newPassword, say.again]) await field(label).fill(chosen);
        await page.keyboard.press('Enter');
        await see(chosen === PASSWORD ? 'Fő utca' : say.tooEasy);
      }
      expect(await page.getByRole('banner').getByRole('combobox').count()).toBe(0);
    };
    await enter('clerk');
    await link(say.firstDelivery).click();
    await book(say.bookDelivery);
    await see(say.booked);
    for (const n of range(6)) {
      await visit(`/lanes/fo-utca-${n + 1}/refill`);
      await see(say.lane(n + 1));
      await book(say.bookRefill);
      await see(say.booked);
    }
    const lanes = range(6).map((n) => api.on(`fo-utca-${n + 1}`));
    const safe = api.on('fo-utca-safe');
    expect([await safe.stock(), (await lanes[5].stock())[1000]]).toEqual([{}, 10]);

    // The second lane's float was never put in.
    await visit('/lanes/fo-utca-2');
    await link(say.undo).click();
    await field(say.reason).fill('Not loaded yet');
    await book(say.undo);
    await see(say.booked);
    await visit('/lanes/fo-utca-2/refill');
    await field(say.loadFives).fill('241');
    await see(say.safeLacks);
    await expectAccessible();

    for (const lane of [lanes[0], ...lanes.slice(2)])
      await lane.ok('POST', 'Checkout', { inserted: { 1000: 1 }, price: 700 });
    await lanes[0].ok('POST', 'Checkout', { inserted: { 2: 1 }, currency: 'EUR', price: 700 });
    office.turnBack(4);
    const evening = new Date(Date.now() - 4 * 3_600_000).toLocaleDateString('sv-SE', {
      timeZone: TZ,
    });

    const countAndClose = async (places) => {
      for (const [at, pieces] of places.entries()) {
        const table = page.getByRole('table').nth(at);
        await table.getByRole('textbox').first().fill('0');
        for (const [value, count] of Object.entries(pieces))
          await table
            .getByLabel(new RegExp(`\\D ${piece(value).replace(/\s/g, '\\s')}$`))
            .fill(`${count}`);
      }
      await button(say.compare).click();
      await book(say.closeDay);
      await page.getByRole('heading', { name: say.sheet }).waitFor();
    };
    await tab(say.day);
    for (const [at, lane] of lanes.entries()) {
      await link(say.close(at + 1)).waitFor();
      expect(page.url()).toContain(`#/day/${evening}`);
      if (at === 1) await expectAccessible();
      await link(say.close(at + 1)).click();
      const [recycler, cashbox] = await lane.places();
      await countAndClose(
        at < 3 ? [at === 0 ? { ...recycler, 1000: recycler[1000] - 1 } : recycler, cashbox] : [],
      );
      if (at === 0) await see(say.euros).then(expectAccessible);
      await link(say.toDay).click();
    }
    await tab(say.safe);
    await tab(say.deposit);
    await field(say.inBag).fill('2');
    await field(say.bag).fill('bag 7');
    await book(say.bookDeposit);
    await see(say.booked);
    await tab(say.day);
    await link(say.closeSafe).click();
    await countAndClose([await safe.stock()]);
    await see(say.bagOnSheet);
    await link(say.toDay).click();
    await see(say.waiting);
    await button(say.signOut).click();

    await enter('manager');
    await tab(say.day);
    for (const cause of say.causes) {
      await link(say.approveNext).click();
      await see(cause);
      await field(say.checked).fill('Asked the clerk');
      await expectAccessible();
      await button(say.approve).click();
      await see(/manager, .*Asked the clerk/);
      await link(say.toDay).click();
    }
    await see(say.allClosed);
    await link(say.lane(1)).click();
    await page.goBack();
    await page.reload();
    await see(say.allClosed);
    await link(say.journal).click();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(say.download).click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toBe(
      await api.ok('GET', 'Closings/Export'),
    );
    await button(say.other).click();
    await see(WORDS.journal[1 - column]);

    const { closings } = await api.ok('GET', 'Closings');
    expect(closings.map(({ day, by, approval }) => `${day} ${by} ${approval?.by}`).sort()).toEqual([
      ...Array(3).fill(`${evening} clerk manager`),
      ...Array(4).fill(`${evening} clerk undefined`),
    ]);
    const balances = await journalBalances(api);
    expect([
      balances['revenue HUF'],
      balances['counted HUF'],
      balances['transfer HUF'],
      balances['cash EUR'],
    ]).toEqual([-4200, 1000, undefined, 2]);
    expect((await runCommand(place, 'verify')).status).toBe(0);
  },
  240_000,
);

it.each(['en-GB', 'hu-HU'])(
  'prints a sheet that adds up on A4 and on rolls, and the same again, in %s',
  async (locale) => {
    const { api, page, visit, see, printedSheets } = await openOffice({ browser: { locale } });
    const { lane } = await eventfulDay(api);
    await api.ok('PATCH', 'Machines/shop-1', { name: 'W'.repeat(75) });
    await lane.ok('POST', 'Checkout', { inserted: { 20000: 99 }, price: 1_978_700, dispensed: {} });
    await lane.ok('POST', 'Payout', { amount: 0, dispensed: { 100: 1 } });
    await lane.ok('POST', 'Checkout', { inserted: { 1: 1 }, currency: 'EUR', price: 409 });
    const { seal } = await close(lane, { counted: { recycler: { HUF: await lane.stock() } } });
    await visit('/closings/shop-1/2');
    await see(seal.slice(0, 8));
    const sheet = () => page.getByRole('article').innerText();
    const first = await sheet();
    expect(first).toMatch(/1.?300[^]*-\D*100/);
    const ladders = await page.evaluate(
      `[...document.querySelectorAll('.totals')].map((table) => [...table.querySelectorAll('td')].map((cell) => cell.innerText))`,
    );
    expect(ladders).toHaveLength(3);
    for (const cells of ladders) {
      const figures = cells.map((text) =>
        Number(text.replace(locale === 'hu-HU' ? /[^\d,-]/g : /[^\d.-]/g, '').replace(',', '.')),
      );
      expect(figures.slice(0, -1).reduce((sum, figure) => sum + figure)).toBeCloseTo(
        figures.at(-1),
        3,
      );
    }
    expect(await printedSheets()).toBe(1);
    await page.emulateMedia({ media: 'print' });
    for (const millimetres of [210, 80, 58]) {
      await page.setViewportSize({
        width: Math.floor(((millimetres - 8) * 96) / 25.4),
        height: 1000,
      });
      expect([millimetres, await page.evaluate(OVERRUNS)]).toEqual([millimetres, []]);
    }
    await page.emulateMedia({ media: 'screen' });
    await api.ok('PATCH', 'Machines/shop-1', { name: 'Renamed' });
    await lane.ok('POST', 'Checkout', { inserted: { 5: 1 }, price: 5 });
    await page.reload();
    expect(await sheet()).toBe(first);
  },
);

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
  expect([(await lanes[0].ok('GET', 'Closings/1')).day, (await close(safe)).day]).toEqual([
    day,
    day,
  ]);
});
