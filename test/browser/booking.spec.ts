// What every form that books has in common, shown on the refill form.
import { eventually } from '../support/api.js';
import { busyLane, openOffice, openStoreOffice } from '../support/office.js';
import { OPERATOR_KEY } from '../support/scratch.js';
import { sellExactly } from '../support/store.js';

const REFILL = '/lanes/default/refill';

/** With a coin in the lane, so that no first float is filled in. */
async function atRefill(setup = {}) {
  const office = await openOffice(setup);
  await office.api.load({ 5: 1 });
  await office.visit(REFILL);
  return office;
}

describe('a count field', () => {
  it('leads to the next one of its column on Enter', async () => {
    const { page, field } = await atRefill();
    await field('Load Ft 5').fill('4');
    await page.keyboard.press('Enter');
    await page.keyboard.type('3');
    expect(await field('Load Ft 10').inputValue()).toBe('3');
  });

  it('questions 1.000', async () => {
    const { see, field, button, dialog } = await atRefill();
    await field('Load Ft 5').fill('1.000');
    await button('Book the refill').click();
    await see('Do you mean 1000?');
    expect(await dialog.count()).toBe(0);
  });

  it('reads grouped digits, and those of any script', async () => {
    const { api, see, field, book } = await atRefill();
    for (const [value, typed] of Object.entries({ 5: '1 000', 10: '٢٠', 20: '۲۰', 100: '２０' }))
      await field(`Load Ft ${value}`).fill(typed);
    await book('Book the refill');
    await see(/^Booked\./);
    expect(await api.stock()).toEqual({ 5: 1001, 10: 20, 20: 20, 100: 20 });
  });

  it('adds up rolls and loose coins', async () => {
    const { api, see, field, book } = await atRefill();
    await field('Load Ft 200').fill('2*50+3');
    await see('= 103');
    await book('Book the refill');
    await see(/^Booked\./);
    expect(await api.stock()).toEqual({ 5: 1, 200: 103 });
  });

  it('keeps what was typed over a refusal and a reload', async () => {
    const { api, page, see, field, book } = await atRefill();
    await field('Load Ft 10').fill('20');
    await field('Take out Ft 50').fill('3');
    await book('Book the refill');
    await page.getByRole('row', { name: /Ft\s50 .*there are 0 × Ft\s50, not 3/ }).waitFor();
    await see('Nothing was changed');
    await page.reload();
    await field('Take out Ft 50').fill('');
    await book('Book the refill');
    await see(/^Booked\./);
    expect(await api.stock()).toEqual({ 5: 1, 10: 20 });
  });
});

describe('the confirmation', () => {
  it('is as far as Enter leads, however often it is pressed', async () => {
    const { api, page, field, dialog } = await atRefill();
    await field('Load Ft 5').fill('4');
    for (let press = 0; press < 40; press++) await page.keyboard.press('Enter');
    await dialog.waitFor();
    expect(await api.stock()).toEqual({ 5: 1 });
  });

  it('shows the sums, which stay on the screen once they are booked', async () => {
    const { api, page, visit, see, field, button, dialog, confirm } = await openOffice();
    const sums = /Take out\sFt\s25,000\sLoad\sFt\s58,020/;
    await busyLane(api, 'default', 20);
    await visit(REFILL);
    await field('Load Ft 5').fill('4');
    await button('Book the refill').click();
    expect(await dialog.innerText()).toMatch(sums);
    await confirm();
    await see(/^Booked\./);
    expect(await page.getByRole('main').innerText()).toMatch(sums);
    expect(await api.ledger()).toHaveLength(53);
  });

  it('forgets a note that was abandoned', async () => {
    const { api, see, field, button, book } = await atRefill();
    await field('Load Ft 5').fill('1');
    await button('Book the refill').click();
    await field('Note').fill('Meant for another day');
    await button('Back').click();
    await book('Book the refill');
    await see(/^Booked\./);
    expect((await api.ledger())[1].note).toBeNull();
  });

  it('lets the second tap of a double tap press nothing', async () => {
    const { page, field, button, dialog } = await atRefill();
    await field('Load Ft 5').fill('1');
    await button('Book the refill').click();
    // The test holds the page's animations, so that it does not race the half second.
    const devTools = await page.context().newCDPSession(page);
    await devTools.send('Animation.setPlaybackRate', { playbackRate: 0 });
    await dialog.locator('button[type=submit]').click();
    const undo = page.getByRole('link', { name: 'Undo' });
    const { x, y } = await undo.boundingBox();
    await page.mouse.click(x + 9, y + 9);
    expect(page.url()).toMatch(/refill$/);
    await devTools.send('Animation.setPlaybackRate', { playbackRate: 1 });
    await undo.click();
    expect(page.url()).toMatch(/undo\/2$/);
  });

  it('names the lane', async () => {
    const { visit, field, button, dialog } = await openStoreOffice();
    await visit('/lanes/shop-1/count');
    await field('Recycler Ft 5').fill('1');
    await button('Book the count').click();
    expect(await dialog.innerText()).toMatch(/Lane\sFront door/);
  });

  it('takes a double click on either button for one click', async () => {
    const { api, see, field, button } = await atRefill();
    await field('Load Ft 5').fill('1');
    await button('Book the refill').dblclick();
    expect(await api.stock()).toEqual({ 5: 1 });
    await button('Yes, book it').dblclick();
    await see(/^Booked\./);
    expect(await api.stock()).toEqual({ 5: 2 });
  });

  it.each([
    [
      'count',
      'Recycler Ft 1,000',
      '300',
      'Book the count',
      'Ft 1,000: that makes 300 in a tube that holds 30',
    ],
    [
      'count',
      'Recycler Ft 1,000',
      '59912345',
      'Book the count',
      '59,912,345 pieces are unusually many',
    ],
    [
      'count',
      'Recycler Ft 1,000',
      '2',
      'Book the count',
      'Ft 1,000: a large shortfall, of Ft 18,000',
    ],
    [
      'refill',
      'Load Ft 100',
      '500',
      'Book the refill',
      'Ft 100: that makes 500 in a tube that holds 250',
    ],
  ])('books a %s with %s at %s only with a note', async (tab, label, typed, action, doubt) => {
    const { api, visit, see, field, book, confirm, dialog, expectAccessible } = await openOffice();
    await (
      await api.newMachine('default', { capacity: { 100: 250, 1000: 30 } })
    ).load({ 1000: 20 });
    await visit(`/lanes/default/${tab}`);
    await field(label).fill(typed);
    await book(action);
    await see(doubt);
    await expectAccessible();
    await confirm(' ');
    expect(await dialog.isVisible()).toBe(true);
    expect(await api.ledger()).toHaveLength(1);
    await confirm('It is so');
    await see(/^Booked\./);
    expect((await api.ledger())[1].note).toBe('It is so');
  });
});

describe('a refill that has begun', () => {
  it('is booked although the lane has sold since', async () => {
    const { api, see, field, book } = await atRefill();
    await field('Load Ft 5').fill('1');
    await sellExactly(api);
    await book('Book the refill');
    await see(/^Booked\./);
    expect(await api.stock()).toEqual({ 5: 2, 100: 1 });
  });

  /** Both tabs have the same list. The first has booked it, and the second has then confirmed it. */
  async function overtakenTab() {
    const { api, visit, see, book, otherTab } = await openOffice({ environment: { OPERATOR_KEY } });
    await busyLane(api, 'default', 20);
    await visit(REFILL);
    const other = await otherTab();
    await other.field('Operator key').fill(OPERATOR_KEY);
    await other.page.keyboard.press('Enter');
    await other.button('Book the refill').click();
    await book('Book the refill');
    await see(/^Booked\./);
    await other.confirm();
    return { api, ...other };
  }

  it('is not booked after another tab’s, and says who moved what', async () => {
    const { api, see } = await overtakenTab();
    await see(/the operator: Took out Ft\s25,000/);
    expect(await api.ledger()).toHaveLength(53);
  });

  it('is filled in afresh if the clerk drops it, after reading what another tab moved', async () => {
    const { api, see, field, button } = await overtakenTab();
    await see('Cash has moved here');
    await api.ok('POST', 'Checkout', { inserted: { 500: 1 }, price: 300 });
    await button('Drop my figures').click();
    await eventually(async () => (await field('Take out Ft 500').inputValue()) === '1');
  });
});

describe('a booking without an answer', () => {
  it.each([
    ['in the same page', async () => undefined],
    ['after a reload', (page) => page.reload()],
  ])('is booked once, though it is sent again with other figures: %s', async (_, recover) => {
    const { api, page, proxy, see, field, book } = await atRefill({ prefixed: true });
    await field('Load Ft 5').fill('1');
    // The reply is lost, and so is every look at the ledger.
    proxy.losesReplies = true;
    await page.route('**/Ledger?*', (route) => route.abort());
    await book('Book the refill');
    await see('It is not known yet');
    proxy.losesReplies = false;
    await field('Load Ft 5').fill('9');
    await book('Book the refill');
    await recover(page);
    await page.unrouteAll();
    await see('Your earlier attempt had gone through');
    expect(await api.stock()).toEqual({ 5: 2 });
  });

  it('does not stand in the way of the next one, once it has been found', async () => {
    const { api, page, proxy, see, field, button, book } = await atRefill({ prefixed: true });
    await field('Load Ft 5').fill('1');
    proxy.losesReplies = true;
    await book('Book the refill');
    await see('Your earlier attempt had gone through');
    proxy.losesReplies = false;
    await page.reload();
    await button('Begin another refill').click();
    await field('Load Ft 5').fill('1');
    await book('Book the refill');
    await see(/^Booked\./);
    expect(await api.stock()).toEqual({ 5: 3 });
  });

  it('is listed whole once it has been found', async () => {
    const { page, proxy, see, field, book } = await atRefill({ prefixed: true });
    await field('Take out Ft 5').fill('1');
    await field('Load Ft 10').fill('2');
    proxy.losesReplies = true;
    await book('Book the refill');
    await see('Your earlier attempt had gone through');
    expect(await page.locator('.notice.good li').allInnerTexts()).toEqual([
      expect.stringMatching(/Took out Ft\s5\./),
      expect.stringMatching(/Loaded Ft\s20\./),
    ]);
  });

  it('is only looked up, and not sent again, once 15 seconds have passed', async () => {
    const { api, page, proxy, see, field, book, visit } = await openOffice({ prefixed: true });
    await api.load({ 5: 1 });
    await page.clock.install();
    await visit(REFILL);
    await field('Load Ft 5').fill('1');
    await page.route(
      '**/Adjust?*',
      async (route) => {
        // The tab is hidden, and its timers are held for ten minutes.
        await page.clock.setSystemTime(Date.now() + 600_000);
        await route.abort();
      },
      { times: 1 },
    );
    await book('Book the refill');
    await see('It was not booked');
    expect(proxy.posts).toBe(0);
    expect(await api.stock()).toEqual({ 5: 1 });
  });

  it('does not count as refused when a proxy answers its retry with 429', async () => {
    const { api, page, proxy, see, field, book } = await atRefill({ prefixed: true });
    await field('Load Ft 5').fill('1');
    await page.route('**/Adjust?*', async (route) => {
      await route.fetch();
      proxy.refusesWith = 429;
      await route.abort();
    });
    await book('Book the refill');
    await see('It is not known yet');
    expect(await page.getByText('Nothing was changed').count()).toBe(0);
    proxy.refusesWith = 0;
    await see('Your earlier attempt had gone through');
    expect(await api.stock()).toEqual({ 5: 2 });
  });
});

describe('a form that has booked', () => {
  async function afterBooking() {
    const office = await atRefill();
    await office.field('Load Ft 5').fill('1');
    await office.book('Book the refill');
    await office.see(/^Booked\./);
    return office;
  }

  it('opens anew on a press on its tab', async () => {
    const { link, field } = await afterBooking();
    await link(/^Refill$/).click();
    expect(await field('Load Ft 5').inputValue()).toBe('');
  });

  it('opens anew by itself after a quarter of an hour', async () => {
    const { page, field } = await afterBooking();
    await page.evaluate(`{
      const stored = JSON.parse(sessionStorage['draft operator booked default']);
      stored.value.atMs -= 15 * 60_000;
      sessionStorage['draft operator booked default'] = JSON.stringify(stored);
    }`);
    await page.reload();
    expect(await field('Load Ft 5').inputValue()).toBe('');
  });
});
