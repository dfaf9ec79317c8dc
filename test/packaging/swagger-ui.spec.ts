import { execSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { afterTest, newPlace, OPERATOR_KEY, startProcess } from '../support/scratch.js';

it('authorizes, loads stock and makes a checkout in a real browser', async () => {
  const { api } = await startProcess(await newPlace('SQLite', { OPERATOR_KEY }));
  const browser = await chromium.launch({
    executablePath:
      process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim(),
    args: ['--disable-quic', '--disable-background-networking', '--disable-component-update'],
  });
  afterTest(() => browser.close());
  const page = await browser.newPage();
  const elsewhere = [];
  page.on(
    'request',
    (request) => request.url().startsWith(api.url) || elsewhere.push(request.url()),
  );
  await page.goto(api.url);

  await page.getByRole('button', { name: 'Authorize', exact: true }).click();
  await page.locator('.modal-ux input').fill(OPERATOR_KEY);
  await page.locator('.modal-ux button.authorize').click();
  await page.locator('.modal-ux button.btn-done').click();

  for (const id of ['Stock-loadStock', 'Checkout-checkout']) {
    const operation = page.locator(`#operations-${id}`);
    await operation.locator('.opblock-summary-control').click();
    await operation.getByRole('button', { name: 'Try it out' }).click();
    await operation.getByRole('button', { name: 'Execute' }).click();
    const reply = operation.locator('.live-responses-table .response');
    expect(await reply.locator('.response-col_status').innerText()).toBe('200');
    expect(JSON.parse(await reply.locator('.highlight-code code').innerText())).toEqual({
      100: 1,
      200: 1,
    });
  }
  expect(await api.stock()).toEqual({ 500: 1, 1000: 3 });
  expect(elsewhere).toEqual([]);
});
