import { eventually } from '../support/api.js';
import { openOffice } from '../support/office.js';
import { OPERATOR_KEY } from '../support/scratch.js';
import { hire, PASSWORD } from '../support/staff.js';

const environment = { OPERATOR_KEY };

describe('the operator key', () => {
  it("is not replaced by a kiosk's", async () => {
    const { api, page, see, field, link, expectAccessible } = await openOffice({ environment });
    await page.goto(`${api.url}/office/`);
    await field('Operator key').fill((await api.ok('POST', 'Machines/default/Key')).key);
    await page.keyboard.press('Enter');
    await see('That is not the operator key');
    await expectAccessible();
    await field('Operator key').fill(OPERATOR_KEY);
    await page.keyboard.press('Enter');
    await link('Add lanes').waitFor();
  });

  it('is kept over a reload, but for that tab alone', async () => {
    const { page, visit, link, otherTab } = await openOffice({ environment });
    await visit('/');
    await page.reload();
    await link('Add lanes').waitFor();
    await (await otherTab()).field('Operator key').waitFor();
    expect(await page.context().storageState()).toEqual({ cookies: [], origins: [] });
  });

  it('is forgotten on Lock', async () => {
    const { page, visit, field, button } = await openOffice({ environment });
    await visit('/');
    await button('Lock').click();
    await page.reload();
    await field('Operator key').waitFor();
  });
});

describe('a clerk who has begun a refill', () => {
  async function withDraft() {
    const office = await openOffice({ environment });
    await office.api.load({ 5: 1 });
    await hire(office.api, 'first', 'clerk', null);
    await office.page.clock.install();
    await office.visit('/lanes/default/refill', { unlocks: false });
    await office.signInAs('first', PASSWORD);
    await office.field('Load Ft 5').fill('7');
    return office;
  }

  it('is signed out after 15 minutes without input, also at the service', async () => {
    const { api, page, see, field, requests } = await withDraft();
    const { key } = JSON.parse(await page.evaluate(`sessionStorage.getItem('credential')`));
    const renewals = () => requests.filter((url) => url.endsWith('/Renew'));
    await page.clock.fastForward('14:00');
    await eventually(() => renewals().length === 1);
    await page.clock.fastForward('00:30');
    expect(await field('Load Ft 5').inputValue()).toBe('7');
    await page.clock.fastForward('00:40');
    await see('locked itself after 15 minutes');
    expect(renewals()).toHaveLength(1);
    await eventually(async () => (await api.as(key).get('Stores')).status === 401);
  });

  it('is told when the service has ended the sign-in', async () => {
    const { api, page, see } = await withDraft();
    await api.ok('POST', 'Staff/first/Password');
    await page.clock.fastForward('00:06');
    await see('The service has ended your sign-in');
  });

  it('is told that a new password must differ from the old', async () => {
    const { page, visit, see, field } = await withDraft();
    await visit('/password');
    for (const label of ['Password', 'New password', 'The new password again'])
      await field(label).fill(PASSWORD);
    await page.keyboard.press('Enter');
    await see('must differ from the present one');
  });

  it('finds the figures again after the lock, and the next person does not', async () => {
    const { api, page, field, button, signInAs } = await withDraft();
    await hire(api, 'second', 'clerk', null);
    await page.clock.fastForward('15:10');
    await signInAs('second', PASSWORD);
    expect(await field('Load Ft 5').inputValue()).toBe('');
    await button('Sign out').click();
    await signInAs('first', PASSWORD);
    expect(await field('Load Ft 5').inputValue()).toBe('7');
  });
});

it('stops saying that the service is away, once it is back', async () => {
  const { page, proxy, visit, see, field, signInAs } = await openOffice({
    environment,
    prefixed: true,
  });
  await visit('/', { unlocks: false });
  await field('Id').waitFor();
  proxy.down = true;
  await signInAs('first', PASSWORD);
  await see('The page keeps trying');
  proxy.down = false;
  await see('The service did not answer that. Try again.');
  expect(await page.getByText('does not answer').count()).toBe(0);
});
