import { openOffice } from '../support/office.js';
import { OPERATOR_KEY } from '../support/scratch.js';

const REFILL = '/lanes/default/refill';

/** Opens the page, rewords the `detail` of each failed write, and lists the problems' codes. */
async function openWithRewordedErrors(environment = {}) {
  const office = await openOffice({ environment: { ERROR_FORMAT: 'message', ...environment } });
  const codes = [];
  await office.page.route('**/api/v1/**', async (route) => {
    if (route.request().method() === 'GET') return route.continue();
    const response = await route.fetch();
    if (response.ok()) return route.fulfill({ response });
    const problem = await response.json();
    codes.push(problem.code);
    await route.fulfill({ response, json: { ...problem, detail: 'Some other words.' } });
  });
  return { ...office, codes };
}

async function withdrawTooMuch() {
  const office = await openWithRewordedErrors();
  await office.api.load({ 5: 1 });
  await office.visit(REFILL);
  await office.field('Take out Ft 5').fill('3');
  await office.book('Book the refill');
  await office.see('Nothing was changed.');
  return office;
}

describe('with ERROR_FORMAT=message and reworded details, the page', () => {
  it('translates an error from its code and values', async () => {
    const { page } = await withdrawTooMuch();
    expect(await page.getByRole('alert').innerText()).toMatch(
      /By the books there are 1 × Ft\s5, not 3\./,
    );
  });

  it('marks only the cell that an error is about', async () => {
    const { page } = await withdrawTooMuch();
    expect(await page.locator('[aria-invalid=true]').getAttribute('aria-label')).toMatch(
      /^Take out Ft\s5$/,
    );
  });

  it('retries a booking after CASH_MOVED', async () => {
    const { api, page, visit, field, book, see, codes } = await openWithRewordedErrors();
    await api.load({ 5: 1 });
    await visit(REFILL);
    await field('Load Ft 5').fill('1');
    const sellFirst = async (route) => {
      await api.ok('POST', 'Checkout', { inserted: { 500: 1 }, price: 500 });
      await route.fallback();
    };
    await page.route('**/Adjust?*', sellFirst, { times: 1 });
    await book('Book the refill');
    await see(/^Booked\./);
    expect(codes).toEqual(['CASH_MOVED']);
    expect(await api.stock()).toEqual({ 5: 2, 500: 1 });
  });

  it('asks for a new password after a temporary one', async () => {
    const { api, visit, field, button, codes } = await openWithRewordedErrors({ OPERATOR_KEY });
    await api.ok('PUT', 'Staff/anna', { name: 'Anna', role: 'clerk', stores: null });
    const { password } = await api.ok('POST', 'Staff/anna/Password');
    await visit('/', { unlocks: false });
    await field('Id').fill('anna');
    await field('Password').fill(password);
    await button('Sign in').click();
    await field('New password').waitFor();
    expect(codes).toEqual(['PASSWORD_CHANGE_NEEDED']);
  });
});
