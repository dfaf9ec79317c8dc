import { type SummaryField, sumToMajor } from '../ledger/totals.js';
import type { CsvDialect } from '../platform/http/csv-dialect.js';
import type { Cells } from '../platform/http/csv-file.js';
import type { Closing } from './closing.entity.js';
import { figuresOf } from './closing.js';

export const JOURNAL_COLUMNS = [
  'day',
  'voucher',
  'store',
  'machine',
  'debit',
  'credit',
  'currency',
  'amount',
];

/** A row for each figure that is not 0, so that a machine's `cash` adds up to its stock. */
export function toJournalRows(closing: Closing, { text, number }: CsvDialect): Cells[] {
  const { day, machineId, storeId } = closing;
  const head = [day, text(`${machineId}/${closing.number}`), text(storeId ?? ''), text(machineId)];
  return Object.entries(figuresOf(closing).currencies).flatMap(([currency, sums]) => {
    const sum = (field: SummaryField): bigint => BigInt(sums[field]);
    const postings: [debit: string, credit: string, amount: bigint][] = [
      ['cash', 'outside', closing.number === 1 ? sum('opening') : 0n],
      ['cash', 'transfer', sum('received')],
      ['cash', 'outside', sum('loaded') - sum('received')],
      ['cash', 'revenue', sum('revenue')],
      ['cash', 'rounding', sum('rounding')],
      ['cash', 'owed', sum('owed')],
      ['payouts', 'cash', sum('payouts')],
      ['exchange', 'cash', sum('exchanged')],
      ['owed', 'written-off', sum('writtenOff')],
      ['cash', 'counted', sum('surplus')],
      ['cash', 'counted', sum('implied')],
      ['counted', 'cash', sum('shortfall')],
      ['transfer', 'cash', sum('sent')],
      ['outside', 'cash', sum('withdrawn') - sum('sent')],
    ];
    return postings
      .filter(([, , amount]) => amount !== 0n)
      .map(([debit, credit, amount]) =>
        amount > 0n
          ? [...head, debit, credit, currency, number(sumToMajor(amount))]
          : [...head, credit, debit, currency, number(sumToMajor(-amount))],
      );
  });
}
