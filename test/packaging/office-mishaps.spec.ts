import { spawn } from 'node:child_process';
import { Api, eventually, range } from '../support/api.js';
import { openOffice } from '../support/office.js';
import { afterTest, OPERATOR_KEY } from '../support/scratch.js';
import { hire, PASSWORD, signIn } from '../support/staff.js';

it('says when it has lost the service, and catches up by itself', async () => {
  const { api, proxy, visit, see, page } = await openOffice({ prefixed: true });
  await visit('/');
  await see('Nothing is loaded yet');
  proxy.down = true;
  await see('The service does not answer');
  await api.newMachine('newcomer');
  proxy.down = false;
  await see('newcomer');
  expect(await page.getByText('The service does not answer').count()).toBe(0);
});

it("takes only the operator's key, for one tab alone", async () => {
  const { api, page, see, field, link, expectAccessible } = await openOffice({
    environment: { OPERATOR_KEY },
  });
  await page.goto(`${api.url}/office/`);
  await field('Operator key').fill((await api.ok('POST', 'Machines/default/Key')).key);
  await page.keyboard.press('Enter');
  await see('That is not the operator key');
  await expectAccessible();
  await field('Operator key').fill(OPERATOR_KEY);
  await page.keyboard.press('Enter');
  await link('Add lanes').waitFor();
  await page.reload();
  await link('Add lanes').waitFor();
  const other = await page.context().newPage();
  await other.goto(page.url());
  await other.getByLabel('Operator key').waitFor();
  expect(await page.context().storageState()).toEqual({ cookies: [], origins: [] });
});

it("keeps names and notes as text, in the reader's number format, and works by keyboard", async () => {
  const { api, page, visit, see } = await openOffice({ browser: { locale: 'hu-HU' } });
  const markup = '<img src=x onerror=alert(1)>';
  await api.newMachine('default', { name: markup });
  await api.ok('POST', `Stock?note=${encodeURIComponent(markup)}`, { 20000: 2 });
  await visit('/');
  await see(markup);
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await see('40 000 Ft váltópénzt töltött be.');
  // The name is the title, and the note is both in the last refills and in the entries.
  await page.getByText(markup).nth(2).waitFor();
  expect(await page.locator('main img').count()).toBe(0);
});

it('pages through many lanes, on a first load of under 300 kB', async () => {
  const { api, page, visit, see, button } = await openOffice();
  await Promise.all(range(44).map((n) => api.newMachine(`lane-${n}`)));
  await visit('/');
  await see('1 to 20 of 45');
  const sizes = await page.evaluate(
    'performance.getEntries().map((entry) => entry.transferSize ?? 0)',
  );
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(300_000);
  for (const shown of ['21 to 40', '41 to 45']) {
    await button('Next').click();
    await see(shown);
  }
  expect((await api.get('/office/')).headers['content-security-policy']).toMatch(
    /default-src 'none'; script-src 'self';/,
  );
});

async function startDemo(...options) {
  const demo = spawn(process.execPath, ['dist/harness/demo.js', ...options], { env: {} });
  afterTest(() => demo.kill());
  let output = '';
  demo.stdout.on('data', (chunk) => (output += chunk));
  const [, url] = await eventually(() => /simulated[^]*Open (\S+)\/office\//.exec(output));
  return { api: new Api(url), output };
}

it('has a demo with plans, a lane that runs low, a lost line, a jam, a change order and a closing to approve', async () => {
  const { api } = await startDemo();
  const { lanes } = await api.ok('GET', 'Overview');
  expect(lanes.slice(0, 3)).toMatchObject([
    { runningLow: true },
    { status: { silent: true } },
    { openDifferences: 1 },
  ]);
  expect((await api.ok('GET', 'Stores/demo/ChangeOrder')).order).not.toEqual({});
  expect(lanes.filter(({ salesLeft }) => salesLeft === null)).toEqual([]);
  const { closings } = await api.ok('GET', 'Closings?store=demo');
  expect([closings.length, closings.filter(({ needsApproval }) => needsApproval).length]).toEqual([
    56, 1,
  ]);
});

it('has a demo with a sign-in for each role', async () => {
  const { api, output } = await startDemo('--staff');
  const roles = [];
  for (const [, id, password] of output.matchAll(/id (\S+) +password (\S+)/g))
    roles.push((await signIn(api, id, password)).body.staff.role);
  expect([roles, (await api.get('Overview')).status]).toEqual([
    ['auditor', 'clerk', 'manager'],
    401,
  ]);
});

it('works in the oldest browsers that it is built for, also in the dark', async () => {
  const { api, page, visit, see, field, book, expectAccessible } = await openOffice({
    browser: { colorScheme: 'dark' },
  });
  await page.addInitScript(`
    for (const [owner, names] of [[AbortSignal, 'any'], [Array.prototype, 'toSorted toReversed with'], [Object, 'groupBy'], [Promise, 'withResolvers'], [URL, 'canParse']])
      for (const name of names.split(' ')) delete owner[name]`);
  await api.load({ 5: 1 });
  await visit('/lanes/default/refill');
  await field('Load Ft 5').fill('1');
  await book('Book the refill');
  await see(/^Booked\./);
  await expectAccessible();
  expect(await page.evaluate('getComputedStyle(document.documentElement).backgroundColor')).toBe(
    'rgb(17, 24, 27)',
  );
});

it('locks after 15 minutes without input, and keeps a draft for its person alone', async () => {
  const { api, page, visit, see, field, button, link } = await openOffice({
    environment: { OPERATOR_KEY },
  });
  await api.load({ 5: 1 });
  for (const [id, role] of [
    ['first', 'clerk'],
    ['second', 'clerk'],
    ['reader', 'auditor'],
  ])
    await hire(api, id, role, null);
  const enter = async (id) => {
    await field('Id').fill(id);
    await field('Password').fill(PASSWORD);
    await page.keyboard.press('Enter');
    await see(`The ${id}`);
  };
  const renewals = [];
  page.on('request', (request) => request.url().endsWith('/Renew') && renewals.push(request));
  await page.clock.install();
  await visit('/lanes/default/refill', { unlocks: false });
  await enter('first');
  await field('Load Ft 5').fill('7');
  await page.clock.fastForward('14:00');
  await eventually(() => renewals.length === 1);
  await page.clock.fastForward('00:30');
  expect(await field('Load Ft 5').inputValue()).toBe('7');
  await page.clock.fastForward('00:40');
  await button('Sign in').waitFor();
  expect(renewals).toHaveLength(1);
  const token = (await renewals[0].allHeaders()).authorization.split(' ')[1];
  await eventually(async () => (await api.as(token).get('Stores')).status === 401);

  for (const [id, draft] of [
    ['second', ''],
    ['first', '7'],
  ]) {
    await enter(id);
    expect(await field('Load Ft 5').inputValue()).toBe(draft);
    await button('Sign out').click();
  }
  await enter('reader');
  await link('Owed').waitFor();
  expect(
    await page.getByRole('navigation', { name: 'Lane' }).getByRole('link').allInnerTexts(),
  ).toEqual(['Today', 'Owed']);
});

it("keeps a euro shop's labels apart, and marks an empty tube without a capacity", async () => {
  const { api, page, visit, see, expectAccessible } = await openOffice({
    environment: { DEFAULT_CURRENCY: 'EUR' },
    browser: { viewport: { width: 360, height: 740 } },
  });
  await api.load({ 0.01: 250, 0.02: 250, 0.1: 250 });
  await visit('/');
  await see('€0.05: 0, low');
  const boxes = await page.evaluate(
    `[...document.querySelectorAll('.tubes .label')].map((label) => label.getBoundingClientRect().toJSON())`,
  );
  expect(
    boxes.filter((box, at) => box.top === boxes[at + 1]?.top && box.right > boxes[at + 1].left),
  ).toEqual([]);
  await visit('/lanes/default/refill');
  await see('Refill list');
  await expectAccessible();
});
