import { range } from '../support/api.js';
import { onDeskAndPhone, openOffice } from '../support/office.js';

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

it('shows markup in names and notes as text', async () => {
  const { api, page, visit, link } = await openOffice();
  const markup = '<img src=x onerror=alert(1)>';
  await api.newMachine('default', { name: markup });
  await api.ok('POST', `Stock?note=${encodeURIComponent(markup)}`, { 20000: 2 });
  await visit('/');
  await link(markup).click();
  // The name is the title, and the note is both in the last refills and in the entries.
  await page.getByText(markup).nth(2).waitFor();
  expect(await page.locator('main img').count()).toBe(0);
});

it('allows only its own scripts', async () => {
  const { api } = await openOffice();
  expect((await api.get('/office/')).headers['content-security-policy']).toMatch(
    /default-src 'none'; script-src 'self';/,
  );
});

it('opens a lane by keyboard', async () => {
  const { api, page, visit, see } = await openOffice();
  await api.newMachine('default', { name: 'Main door' });
  await api.load({ 5: 1 });
  await visit('/');
  await see('Main door');
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await page.getByRole('heading', { level: 1, name: 'Main door' }).waitFor();
});

it("writes numbers in the reader's format", async () => {
  const { api, visit, see } = await openOffice({ browser: { locale: 'hu-HU' } });
  await api.load({ 20000: 2 });
  await visit('/lanes/default');
  await see('40 000 Ft váltópénzt töltött be.');
});

onDeskAndPhone((browser, say) => {
  it('switches to the other language, and stays on its screen', async () => {
    const { visit, see, button } = await openOffice({ browser });
    await visit('/sheet');
    await button(say('Magyar', 'EN')).click();
    await see(say('Havi összesítő', 'The month’s sheet'));
  });
});

it('needs under 300 kB for a first page of lanes', async () => {
  const { api, page, visit, see } = await openOffice();
  await Promise.all(range(44).map((n) => api.newMachine(`lane-${n}`)));
  await visit('/');
  await see('1 to 20 of 45');
  const sizes = await page.evaluate(
    'performance.getEntries().map((entry) => entry.transferSize ?? 0)',
  );
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(300_000);
});

async function bookRefill({ api, visit, see, field, book }) {
  await api.load({ 5: 1 });
  await visit('/lanes/default/refill');
  await field('Load Ft 5').fill('1');
  await book('Book the refill');
  await see(/^Booked\./);
}

it('works in the oldest browsers that it is built for', async () => {
  const office = await openOffice();
  await office.page.addInitScript(`
    for (const [owner, names] of [[AbortSignal, 'any'], [Array.prototype, 'toSorted toReversed with'], [Object, 'groupBy'], [Promise, 'withResolvers'], [URL, 'canParse']])
      for (const name of names.split(' ')) delete owner[name]`);
  await bookRefill(office);
});

it('has dark colours with enough contrast', async () => {
  const office = await openOffice({ browser: { colorScheme: 'dark' } });
  await bookRefill(office);
  await office.expectAccessible();
  expect(
    await office.page.evaluate('getComputedStyle(document.documentElement).backgroundColor'),
  ).toBe('rgb(17, 24, 27)');
});
