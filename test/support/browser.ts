import { execSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { afterTest } from './scratch.js';

/** The tests of a file share one browser, and each has a profile of its own in it. */
let browser;

afterAll(() => browser?.close());

/** A page in Chromium, with the address of every request that it makes, and its errors. */
export async function openBrowser(options = {}) {
  browser ??= await chromium.launch({
    executablePath:
      process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim(),
    args: ['--disable-quic', '--disable-background-networking', '--disable-component-update'],
  });
  const context = await browser.newContext({ locale: 'en-GB', ...options });
  afterTest(() => context.close());
  const page = await context.newPage();
  page.setDefaultTimeout(20_000);
  const [requests, errors] = [[], []];
  page.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => errors.push(error.message));
  page.on(
    'console',
    (line) => /Content.Security.Policy/.test(line.text()) && errors.push(line.text()),
  );
  return { page, requests, errors };
}
