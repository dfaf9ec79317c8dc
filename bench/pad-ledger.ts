import type { DataSource } from 'typeorm';
import { createDataSource } from '../src/app.database.js';
import { loadSettings } from '../src/platform/config/settings.js';
import { Subject } from './subject.js';

const ROWS_AT_ONCE = 50_000;

export function dayOf(daysAgo: number): string {
  return new Date(Date.now() - daysAgo * 86_400_000).toISOString().slice(0, 10);
}

/** Begins a statement with the table `numbers`, whose column `n` counts from 0. */
export function numbersBelow(count: number): string {
  return `WITH RECURSIVE numbers(n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM numbers WHERE n + 1 < ${count})`;
}

export function openDatabaseOf({ place }: Subject): Promise<DataSource> {
  return createDataSource(loadSettings(place.environment, place.folder)).initialize();
}

/**
 * Brings the ledger of a subject's only machine to that length, far sooner than requests could. It
 * copies one sale that leaves the stock as it was, each time with a random key, so `verify` holds.
 * With `details`, each copy has a row of them, as a kiosk's report has. With `receipts`, that row has
 * the receipt `r-` and its sequence.
 */
export async function padLedger(
  subject: Subject,
  entries: number,
  extra?: 'details' | 'receipts',
): Promise<void> {
  const hasReceipts = extra === 'receipts';
  await subject.book(1, () => 'Checkout?machine=lane-0', { inserted: { 1000: 1 }, price: 0 });
  const dataSource = await openDatabaseOf(subject);
  const key = dataSource.options.type === 'postgres' ? 'gen_random_uuid()' : 'hex(randomblob(18))';
  const request = hasReceipts ? `request || ' receipt r-' || n` : 'request';
  const original = `machine_id = 'lane-0' AND sequence = ${subject.entries}`;
  while (subject.entries < entries) {
    const last = Math.min(entries, subject.entries + ROWS_AT_ONCE);
    const numbers = `WITH RECURSIVE copies(n) AS (SELECT ${subject.entries + 1} UNION ALL SELECT n + 1 FROM copies WHERE n < ${last})`;
    await dataSource.query(`${numbers} INSERT INTO ledger_entries
        (machine_id, sequence, at_ms, kind, pieces_in, pieces_out, balances, idempotency_key, request, reply)
      SELECT machine_id, n, at_ms, kind, pieces_in, pieces_out, balances, ${key}, ${request}, '{"1000":1}'
      FROM copies, ledger_entries WHERE ${original}`);
    await dataSource.query(`${numbers} INSERT INTO sales
      SELECT machine_id, n, currency, rate, paid, price, price_currency, change_total
      FROM copies, sales WHERE ${original}`);
    if (extra) {
      await dataSource.query(`${numbers} INSERT INTO entry_details
          (machine_id, sequence, cashbox_in, cashbox_out, currency, owed${hasReceipts ? ', receipt' : ''})
        SELECT 'lane-0', n, '[]', '[]', 'HUF', 0${hasReceipts ? `, 'r-' || n` : ''} FROM copies`);
    }
    if (hasReceipts) {
      await dataSource.query(`${numbers} INSERT INTO receipt_lines
        SELECT machine_id, n, 'r-' || n, at_ms, 'HUF', 0, 0 FROM copies, ledger_entries WHERE ${original}`);
    }
    subject.entries = last;
  }
  await dataSource.query(`UPDATE machines SET last_sequence = ${entries} WHERE id = 'lane-0'`);
  await dataSource.destroy();
}
