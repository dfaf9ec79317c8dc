import { eventually } from '../support/api.js';
import { inBothSetups, openOffice } from '../support/office.js';

inBothSetups((setup) => {
  it('sets a rate that is typed with a decimal comma', async () => {
    const { api, visit, see, link, field, book, expectAccessible } = await openOffice({
      ...setup,
      ownService: true,
    });
    await visit('/');
    await link('More').click();
    await link('Rates').click();
    await field('HUF for 1 EUR').fill('389,47');
    await book('Set the rate');
    await see('1 EUR = 389.47 HUF');
    await expectAccessible();
    expect((await api.ok('GET', 'Currencies')).currencies[1].rate).toBe(389.47);
  });
});

describe("a euro shop's rate for forints", () => {
  async function atRates() {
    const office = await openOffice({ environment: { DEFAULT_CURRENCY: 'EUR' }, ownService: true });
    await office.visit('/rates');
    const rate = async () => (await office.api.ok('GET', 'Currencies')).currencies[0].rate;
    return { ...office, rate };
  }

  it('is shown by an example both ways before it is set, and can be corrected', async () => {
    const { see, field, button, book, dialog, rate } = await atRates();
    await field('EUR for 1 HUF').fill('414');
    await button('Set the rate').click();
    expect(await dialog.innerText()).toMatch(
      /Ft\s1,000 pays for\s€414,000\sA price of €10 takes\sFt\s0.02/,
    );
    expect(await rate()).toBeNull();
    await button('Back').click();
    await field('EUR for 1 HUF').fill('0,0024');
    await book('Set the rate');
    await see('Set 0 minutes ago');
    expect(await rate()).toBe(0.0024);
  });

  it('returns to the configured one only when that is confirmed', async () => {
    const { field, button, book, dialog, confirm, rate } = await atRates();
    await field('EUR for 1 HUF').fill('0,0024');
    await book('Set the rate');
    await button('Return to the configured rate').click();
    await dialog.getByText('HUF has no rate').waitFor();
    expect(await rate()).toBe(0.0024);
    await confirm();
    await eventually(async () => (await rate()) === null);
  });
});

it('says how far MAX_RATE_CHANGE lets a rate move', async () => {
  const office = await openOffice({ environment: { MAX_RATE_CHANGE: '5' }, ownService: true });
  await office.visit('/rates');
  await office.field('HUF for 1 EUR').fill('440');
  await office.book('Set the rate');
  await office.see('A rate may change by at most 5% at once.');
});

it('shows only the success, after a mistyped rate was corrected', async () => {
  const { page, visit, see, field, button, book } = await openOffice({ ownService: true });
  await visit('/rates');
  await field('HUF for 1 EUR').fill('4l0');
  await button('Set the rate').click();
  await see('Look at the marked fields first');
  await field('HUF for 1 EUR').fill('410');
  await book('Set the rate');
  await see('The rate is set');
  expect(await page.getByRole('alert').count()).toBe(0);
});
