import { openBrowser } from '../support/browser.js';
import { proxyTo } from '../support/proxy.js';
import { newPlace, OPERATOR_KEY, startProcess } from '../support/scratch.js';

it.each([
  ['directly', '/'],
  ['under a path prefix', '/'],
  ['under a path prefix', '/swagger'],
])(
  'Swagger UI makes a checkout with the operator key in a real browser, %s from %s',
  async (way, path) => {
    const { api } = await startProcess(await newPlace('SQLite', { OPERATOR_KEY }));
    const { url } = way === 'directly' ? api : await proxyTo(api.url);
    const { page, requests } = await openBrowser();
    await page.goto(url + path);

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
    expect(requests.filter((asked) => !asked.startsWith(url))).toEqual([]);
  },
);
