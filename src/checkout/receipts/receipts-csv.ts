import type { StoredEntry } from '../../ledger/stored-entry.js';
import { type Amount, toMajor } from '../../platform/common/units.js';
import type { CsvDialect } from '../../platform/formats/csv-dialect.js';
import type { Cells } from '../../platform/formats/csv-stream.js';

export const RECEIPT_COLUMNS = [
  'machine',
  'sequence',
  'time',
  'kind',
  'receipt',
  'refundOf',
  'idempotencyKey',
  'currency',
  'amount',
  'owed',
];

/** A sale, a cancel or a payout. */
export interface ExportedPayment {
  entry: StoredEntry;
  /** What was due less what came out, also if a jam report has said so later. */
  owed: Amount;
}

export function toReceiptRows(
  { entry, owed }: ExportedPayment,
  { time, text, number }: CsvDialect,
): Cells[] {
  const { receipt = '', refundOf = '', sale, figures } = entry;
  return [
    [
      text(entry.machineId),
      entry.sequence,
      time(entry.timeMs),
      entry.kind,
      text(receipt),
      text(refundOf),
      text(entry.idempotencyKey ?? ''),
      entry.currency!,
      number(toMajor(sale?.price ?? 0 - (figures?.payout?.amount ?? 0))),
      number(toMajor(owed)),
    ],
  ];
}
