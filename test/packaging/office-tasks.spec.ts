import { readFileSync } from 'node:fs';
import { range } from '../support/api.js';
import { busyLane, openOffice } from '../support/office.js';
import { OPERATOR_KEY } from '../support/scratch.js';

describe.each([
  ['open, on a desk', {}],
  [
    'with a key, under a path prefix, on a phone',
    {
      environment: { OPERATOR_KEY },
      prefixed: true,
      browser: { viewport: { width: 360, height: 740 } },
    },
  ],
])('the cash office, %s', (_name, setup) => {
  it('leads a newcomer to a lane with its limits, its key and a rate', async () => {
    const { api, page, visit, see, link, field, button, book, expectAccessible } =
      await openOffice(setup);
    await visit('/');
    await see('Nothing is loaded yet');
    await expectAccessible();
    await link('Add lanes').click();
    await button('Add the lanes').click();
    await link('Lane 1').click();
    await link('Settings').click();
    await field('Name').fill('Főbejárat');
    await field('Capacity Ft 100').fill('1 000');
    await field('Capacity Ft 5').fill('0');
    await field('Never paid out Ft 20,000').check();
    await field('Most pieces in one change').fill('0');
    await field('Largest payout by the kiosk, in HUF').fill('5 000');
    await button('Save').click();
    await see('must be 1 or more');
    expect(await field('Most pieces in one change').getAttribute('aria-invalid')).toBe('true');
    await field('Most pieces in one change').fill('30');
    await button('Save').click();
    await see('The settings are saved');
    expect(await api.ok('GET', 'Machines/lane-1')).toMatchObject({
      name: 'Főbejárat',
      capacity: { 5: 0, 100: 1000 },
      cashboxOnly: [20000],
      maxChangePieces: 30,
      maxPayout: 5000,
    });
    if (setup.environment) {
      await button('Issue a key').click();
      expect(await api.as(await field('New key').inputValue()).stock()).toEqual({});
      await page.reload();
      await field('I know that the present key stops working').waitFor();
    }
    expect((await api.ok('GET', 'Overview')).total).toBe(1);
    await expectAccessible();

    await link('More').click();
    await link('Rates').click();
    await field('HUF for 1 EUR').fill('389,47');
    await book('Set the rate');
    await see('1 EUR = 389.47 HUF');
    await expectAccessible();
    expect((await api.ok('GET', 'Currencies')).currencies[1].rate).toBe(389.47);
  });

  it('shows the most urgent lane, finds a sale, and refills by the plan', async () => {
    const { api, page, visit, see, link, field, button, book, expectAccessible, printedSheets } =
      await openOffice(setup);
    await busyLane(api, 'calm', 400);
    const low = await busyLane(api, 'low', 20, { name: 'Főbejárat' });
    await visit('/');
    await see('Running low');
    expect(await page.getByRole('heading', { level: 2 }).allInnerTexts()).toEqual([
      'Főbejárat',
      'calm',
      'default',
    ]);
    await see('Cashbox Ft 24,000');
    await see('Ft 100: 20 of 700');
    await expectAccessible();
    expect(await field('Search lanes').count()).toBe(0);
    for (const n of range(4)) await api.newMachine(`more-${n}`);
    await page.reload();
    await field('Search lanes').fill('FOBE');
    await link('calm').waitFor({ state: 'detached' });

    await link('Főbejárat').click();
    await see('50 sales today, for Ft 15,000');
    await see('Ft 100: 20 of 700, plan 600');
    await field('Receipt key').fill('receipt-7');
    await button('Find').click();
    await see('Found by its key');
    await link('Today').waitFor();
    await page.getByText('receipt-49').waitFor({ state: 'detached' });
    await see('Sold for Ft 300: took Ft 500, gave Ft 200 change.');
    await expectAccessible();

    await link('Refill').click();
    expect([
      await field('Load Ft 100').inputValue(),
      await field('Take out Ft 500').inputValue(),
    ]).toEqual(['580', '50']);
    expect(await printedSheets()).toBe(1);
    await expectAccessible();
    await field('Load Ft 100').fill('575');
    await book('Book the refill', 'early shift');
    await see(/^Booked\./);
    expect((await low.ledger()).slice(51)).toMatchObject([
      { kind: 'withdrawal', out: { HUF: { 500: 50 } }, note: 'early shift' },
      { kind: 'load', in: { HUF: { 100: 575 } } },
    ]);
  });

  it('closes the day, and sums the lanes', async () => {
    const { api, page, visit, see, link, field, button, book, expectAccessible, printedSheets } =
      await openOffice(setup);
    await busyLane(api, 'other', 0);
    const lane = await busyLane(api, 'a', 20);
    await lane.load({ 10: 1 }, 'EUR');
    await visit('/lanes/a/close');
    await field('Recycler Ft 100').fill('19');
    await field('Recycler Ft 500').fill('2');
    await field('Cashbox Ft 500').fill('48');
    expect(await page.getByRole('main').innerText()).not.toMatch(/Expected|Ft\s3,000/);
    await expectAccessible();
    await page.reload();
    await button('Compare with the books').click();
    await see('Recycler: Shortfall Ft 100');
    await see('Cashbox, EUR: not counted');
    await field('Load Ft 100').fill('');
    await expectAccessible();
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

    await link('More').click();
    await link('Calendar day report').click();
    await see('100 sales in 2 lanes');
    await page.getByRole('row', { name: 'Revenue Ft 30,000' }).waitFor();
    await expectAccessible();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button('Download the entries of a').click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toMatch(
      /^sequence,[^]*,withdrawal,office-[\w-]+,out,HUF,500,50,-25000\r\n$/,
    );
    await field('Date').fill('2020-01-01');
    await see('0 sales in 0 lanes');
    await page.reload();
    await see('1 January 2020');
  });

  it('settles what is owed, in part and then without paying', async () => {
    const { api, visit, see, link, field, button, book, expectAccessible } =
      await openOffice(setup);
    await api.load({ 100: 6 });
    await api.post('Checkout', { inserted: { 1000: 1 }, price: 400 });
    await api.post('Ledger/2/Dispensed', { 100: 3 });
    await visit('/');
    await link('Settle').click();
    await see('A customer is owed Ft 300');
    await expectAccessible();
    await button('Settle No. 2').click();
    expect(await field('Paid Ft 100').inputValue()).toBe('3');
    await field('Paid Ft 100').fill('2');
    await see('Ft 100 stays open');
    await expectAccessible();
    await book('Book the payment');
    await see(/^Booked\./);
    await button('Back to the list').click();
    await see('A customer is owed Ft 100');
    await button('Settle No. 2').click();
    await field('Paid elsewhere').check();
    await field('Reason').fill('At the desk');
    await book('Close the difference');
    await see(/^Booked\./);
    expect((await api.ledger()).slice(3)).toMatchObject([
      { owed: -200 },
      { kind: 'settlement', owed: 0, note: 'Paid elsewhere: At the desk' },
    ]);
    expect(await api.differences()).toEqual({});
  });
});
