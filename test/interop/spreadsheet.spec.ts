import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { scratchFolder } from '../support/scratch.js';
import { close } from '../support/store.js';

const KEYS = [
  'receipt-7',
  '007',
  '1,5',
  '1e5',
  '2026-12-18',
  '2026-12-18T10:30:00',
  '=1+1',
  'a;=1',
  'a,=1',
  'TRUE',
  'WAHR',
  'Dec 18',
  '18. Okt 26',
  '(5)',
  '$5',
  '5 Ft',
  '1:30 PM',
];

/** The rows below the heading: each cell's value, or its type if it is text. */
function openInCalc(csv: string, separator: string, language: number) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'ledger.csv'), csv);
  // The separator, quotes, UTF-8, from the first row, that language, and guessing at values as Excel does.
  const filter = `--infilter=CSV:${separator.charCodeAt(0)},34,76,1,,${language},false,true`;
  const profile = `-env:UserInstallation=file://${folder}/profile`;
  execFileSync('soffice', [profile, '--headless', filter, '--convert-to', 'fods', 'ledger.csv'], {
    cwd: folder,
    stdio: 'pipe',
  });

  const sheet = readFileSync(join(folder, 'ledger.fods'), 'utf8');
  expect(sheet).not.toContain('table:formula');
  return sheet
    .split('<table:table-row')
    .slice(2)
    .map((row) =>
      [...row.matchAll(/office:value-type="(\w+)"(?: office:(?:date-)?value="([^"]+)")?/g)].map(
        ([, type, value]) => value ?? type,
      ),
    );
}

it.each([
  ['hu-HU', ';', 1038],
  ['en-US', ',', 1033],
])(
  "keeps the detailed journal's notes as text in LibreOffice under %s",
  async (locale, separator, language) => {
    const { api } = await startApp('InMemory', { TZ: 'UTC' });
    setClock('2026-12-18T09:30:00Z');
    const notes = [...KEYS, 'március 5.', '2026. márc. 5.', '5 €', '@zsák', 'Győző "7"'];
    for (const note of notes) await api.post(`Stock?note=${encodeURIComponent(note)}`, { 5: 1 });
    await close(api);
    const journal = await api.ok('GET', `Closings/Export?detail=true&locale=${locale}`);
    expect(openInCalc(journal, separator, language).map((row) => row.slice(-3))).toEqual(
      notes.map(() => ['5', '2026-12-18', 'string']),
    );
  },
);

describe.each([
  ['hu-HU', ';', 1038],
  ['de-DE', ';', 1031],
  ['en-US', ',', 1033],
])('LibreOffice under %s', (locale, separator, language) => {
  it("reads the ledger's numbers, times and text as such", async () => {
    const { api } = await startApp('InMemory', { TZ: 'Europe/Budapest' });
    setClock('2026-12-18T09:30:00Z');
    for (const key of KEYS) await api.post('Stock?currency=EUR', { 0.5: 2469 }, key);
    const rows = openInCalc(
      await api.ok('GET', `Ledger/Export?locale=${locale}`),
      separator,
      language,
    );
    expect(rows).toEqual(
      KEYS.map((_, at) => [
        `${at + 1}`,
        '2026-12-18T10:30:00',
        ...Array(4).fill('string'),
        '0.5',
        '2469',
        '1234.5',
      ]),
    );
  });

  it("reads the receipts' numbers, times and text as such", async () => {
    const { api } = await startApp('InMemory', { TZ: 'Europe/Budapest' });
    setClock('2026-12-18T09:30:00Z');
    const receipts = [...KEYS, '12345678901234567890', '0042/00017', 'A12345678/1234', 'Győr "7"'];
    for (const [at, receipt] of receipts.entries())
      await api.post(
        'Payout',
        { amount: 0.5, dispensed: {}, receipt, refundOf: receipts.at(at - 1) },
        randomUUID(),
      );
    const csv = await api.ok('GET', `Receipts/Export?locale=${locale}`);
    expect(openInCalc(csv, separator, language)).toEqual(
      receipts.map((_, at) => [
        'string',
        `${at + 1}`,
        '2026-12-18T10:30:00',
        ...Array(5).fill('string'),
        '-0.5',
        '0',
      ]),
    );
  });

  it("reads the journal's numbers, dates and text as such", async () => {
    const { api } = await startApp('InMemory', { TZ: 'Europe/Budapest' });
    setClock('2026-12-18T09:30:00Z');
    await close(await api.newMachine('12'), { load: { EUR: { 0.5: 2469 } } });
    const journal = await api.ok('GET', `Closings/Export?locale=${locale}`);
    expect(openInCalc(journal, separator, language)).toEqual([
      ['2026-12-18', ...Array(5).fill('string'), '1234.5'],
    ]);
  });
});
