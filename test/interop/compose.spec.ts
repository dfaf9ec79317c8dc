import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeIn, runInShell } from '../support/manual.js';
import { newPlace, scratchFolder, startProcess } from '../support/scratch.js';

/** What Compose would run, given the .env in that folder. It needs no Docker engine. */
function servicesIn(cwd) {
  cpSync('compose.yaml', join(cwd, 'compose.yaml'));
  const options = { cwd, env: { PATH: process.env.PATH }, stdio: 'pipe' };
  return JSON.parse(execFileSync('docker-compose', ['config', '--format', 'json'], options))
    .services;
}

describe('compose.yaml', () => {
  it.each([
    ['OPERATOR_KEY', 'POSTGRES_PASSWORD=a'],
    ['POSTGRES_PASSWORD', 'OPERATOR_KEY=a'],
  ])('has no default for %s', (name, settings) => {
    const folder = scratchFolder();
    writeFileSync(join(folder, '.env'), settings);
    expect(() => servicesIn(folder)).toThrow(`required variable ${name} is missing`);
  });

  it("gives the service settings with which it sells, from the manual's .env", async () => {
    const place = await newPlace('Postgres');
    const [writeSettings] = codeIn('operations.md', 'docker compose up').split('\n');
    await runInShell(place, writeSettings);
    const { checkout, postgres } = servicesIn(place.folder);
    expect(checkout.environment.PGPASSWORD).toBe(postgres.environment.POSTGRES_PASSWORD);

    // The scratch server stands in for the other container, and the password stays outside the URL.
    const url = new URL(place.environment.DATABASE_URL);
    const here = { HOST: '127.0.0.1', PORT: '0', PGPASSWORD: url.password };
    url.password = '';
    const environment = { ...checkout.environment, ...here, DATABASE_URL: url.href };
    const { api } = await startProcess({ folder: scratchFolder(), environment });
    await api.ok('POST', 'Checkout', { inserted: { 100: 1 }, price: 100 });
    expect(await api.ok('GET', 'Ledger/Summary')).toMatchObject({
      sales: 1,
      timeZone: 'Europe/Budapest',
    });
  });
});
