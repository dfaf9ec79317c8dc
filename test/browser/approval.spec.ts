import {
  AT_NOON,
  counted,
  onDeskAndPhone,
  openOffice,
  openStoreOffice,
} from '../support/office.js';
import { OPERATOR_KEY } from '../support/scratch.js';
import { hire, PASSWORD } from '../support/staff.js';
import { close, openStore } from '../support/store.js';

onDeskAndPhone((browser, say) => {
  it('leads a manager through the closings that wait, each with its cause', async () => {
    const office = await openOffice({ environment: { OPERATOR_KEY, ...AT_NOON }, browser });
    const { api, visit, see, link, field, button, signInAs, expectAccessible } = office;
    await openStore(api, 'shop', { lanes: 3, tolerance: 500, float: { 1000: 30 } });
    const clerk = await hire(api, 'clerk', 'clerk', ['shop']);
    await hire(api, 'manager', 'manager', ['shop']);
    const [short, undone, plain, safe] = ['1', '2', '3', 'safe'].map((id) =>
      clerk.on(`shop-${id}`),
    );
    for (const lane of [short, undone, plain]) await lane.load({ 1000: 2 });
    await close(short, counted({ 1000: 1 }));
    await undone.ok('POST', 'Ledger/1/Reverse?note=slip');
    await safe.ok('POST', 'Stock/Withdraw?note=bag 7', { 1000: 10 });
    for (const machine of [undone, plain, safe]) await close(machine);
    const causes = say(
      [
        /The clerk: Counted: Ft\s1,000 less/,
        /The clerk: Undid No. 1/,
        /The clerk: A deposit of Ft\s10,000 went to the bank. bag 7/,
      ],
      [
        /The clerk: A megszámolás eredménye 1000\sFt hiány/,
        /The clerk: 2000\sFt összeget sztornózott \(1. tétel\)/,
        /The clerk: 10\s000\sFt összeget befizetett a bankba. bag 7/,
      ],
    );
    await visit('/day', { unlocks: false });
    await signInAs('manager', PASSWORD);
    for (const cause of causes) {
      await link(say('Approve:', 'Jóváhagyás:')).click();
      await see(cause);
      await field(say('What you have checked', 'Amit ellenőrzött')).fill('Asked the clerk');
      await expectAccessible();
      await button(say('Approve', 'Jóváhagyom')).click();
      await see(/The manager \(manager\), .*Asked the clerk/);
      await link(say('Back to the day', 'Vissza a naphoz')).click();
    }
    await see(
      say(
        'This day is closed, but not all cash was counted',
        'Ez a nap le van zárva, de nem számoltak',
      ),
    );
    const { closings } = await api.ok('GET', 'Closings');
    expect(
      Object.fromEntries(closings.map(({ machine, approval }) => [machine, approval?.by])),
    ).toEqual({
      'shop-1': 'manager',
      'shop-2': 'manager',
      'shop-3': undefined,
      'shop-safe': 'manager',
    });
  });
});

describe("a store's only manager", () => {
  async function signedIn(prepare?) {
    const office = await openStoreOffice({ environment: { OPERATOR_KEY } });
    await hire(office.api, 'head', 'manager', null);
    const manager = await hire(office.api, 'manager', 'manager', ['shop']);
    await prepare?.(office, manager);
    await office.visit('/', { unlocks: false });
    await office.signInAs('manager', PASSWORD);
    await office.see('The most urgent first');
    return office;
  }
  const loadAndLose = async ({ lane }, manager) => {
    await manager.on('shop-1').load({ 100: 90 });
    await close(lane, counted({ 100: 40 }));
  };

  it.each(['count', 'close'])('is told before a %s who can approve it', async (tab) => {
    const { page, visit } = await signedIn();
    await visit(`/lanes/shop-1/${tab}`);
    expect(await page.getByRole('alert').innerText()).toMatch(
      /you cannot approve.*Who can: The head, the operator/,
    );
  });

  it('is not led to approve a closing that has their own count', async () => {
    const { page, visit, see } = await signedIn(async ({ lane, safe }, manager) => {
      await manager.on('shop-1').ok('POST', 'Stock/Recount', { 100: 1 });
      for (const machine of [lane, safe]) await close(machine);
    });
    await visit('/day');
    await see('Another manager must approve this');
    expect(await page.getByRole('link', { name: 'Approve:' }).count()).toBe(0);
  });

  it('sees on the first screen what waits', async () => {
    const { page } = await signedIn(loadAndLose);
    expect(await page.getByRole('alert').innerText()).toMatch(
      /Waiting for approval\s+Front door, .*Shortfall Ft\s5,000/,
    );
  });

  it('is named on the sheet after approving a closing with a load of their own', async () => {
    const { page, see, link, field, button } = await signedIn(loadAndLose);
    await link(/Front door, /).click();
    await see('The manager: Loaded Ft 9,000 from the safe');
    await field('What you have checked').fill('Looked');
    await button('Approve').click();
    await see('This closing is approved');
    expect(await page.getByRole('article').innerText()).toMatch(
      /Entries that the approver booked\s+1\b/,
    );
  });
});

it('calls the safe Safe, and not by its id, among the closings that wait', async () => {
  const { lane, safe, page, visit, see } = await openStoreOffice();
  await lane.load({ 100: 1 });
  await close(safe, { day: '2026-03-03' });
  await visit('/day');
  await see('Safe, 3 March 2026');
  expect(await page.getByRole('main').innerText()).not.toMatch(/shop-/);
});

describe('a closing that waits has first, under its reason,', () => {
  const sale = { inserted: { 500: 1 }, price: 400 };
  const inEuros = (rate) => ({
    inserted: { 1: 1 },
    currency: 'EUR',
    rate,
    dispensed: {},
    price: rate,
  });
  const late = { dispensed: { 100: 1 }, secondsAgo: 60 };

  it.each([
    [
      'the deposit, and no transfer',
      ({ safe }) => safe.ok('POST', 'Stock/Withdraw?note=bag 7', { 100: 2 }),
      'cash sent to the bank',
      [/A deposit of Ft\s200 went to the bank. bag 7/],
    ],
    [
      'the sale that paid too much',
      ({ lane }) => lane.ok('POST', 'Checkout', { ...sale, receipt: 'R-9', dispensed: { 100: 2 } }),
      'too much paid to customers',
      [/The lane paid Ft\s100 too much.*Receipt R-9/],
    ],
    [
      'the short count and the report that explains it',
      async ({ lane, turnBack }) => {
        turnBack(1);
        await lane.ok('POST', 'Stock/Recount', { 100: 7, 500: 1 });
        await lane.ok('POST', 'Payout', { amount: 100, ...late });
      },
      'a shortfall that only the lane’s later reports explain',
      [/Counted: Ft\s100 less/, /Paid out Ft\s100/],
    ],
    [
      'the payment at the highest rate',
      async ({ lane }) => {
        for (const rate of [415, 450]) await lane.ok('POST', 'Checkout', inEuros(rate));
      },
      'foreign cash taken at too high a rate',
      [/The rate was 450/, /The rate was 415/],
    ],
    [
      'only the refund that is above its receipt',
      async ({ lane }) => {
        for (const refundOf of ['R-1', 'R-2'])
          await lane.ok('POST', 'Payout', { amount: 100, refundOf, dispensed: { 100: 1 } });
      },
      'a refund above what its receipt paid',
      [/Refund of receipt R-2/],
    ],
  ])('%s', async (_, bookIt, reason, lines) => {
    const machine = reason.includes('bank') ? 'shop-safe' : 'shop-1';
    const office = await openStoreOffice();
    const { api, lane, page, visit } = office;
    await lane.load({ 100: 9 });
    await lane.ok('POST', 'Checkout', { ...sale, receipt: 'R-1' });
    await bookIt(office);
    await close(api.on(machine));
    await visit(`/closings/${machine}/1`);
    const section = page.locator('.reason').filter({ hasText: `Because of: ${reason}.` });
    await section.waitFor();
    expect(await section.getByRole('listitem').allInnerTexts()).toEqual(
      lines.map((line) => expect.stringMatching(line)),
    );
  });
});
