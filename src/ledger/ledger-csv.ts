import { toLines } from '../money/holdings.js';
import { toMajor } from '../platform/common/units.js';
import type { CsvDialect } from '../platform/formats/csv-dialect.js';
import type { Cells } from '../platform/formats/csv-stream.js';
import type { StoredEntry } from './stored-entry.js';

export const CSV_COLUMNS = [
  'sequence',
  'at',
  'kind',
  'idempotencyKey',
  'direction',
  'currency',
  'denomination',
  'count',
  'amount',
];

/** A row for each denomination moved. `amount` is negative on the way out, so it sums to the stock. */
export function toLedgerRows(entry: StoredEntry, { time, text, number }: CsvDialect): Cells[] {
  const head = [entry.sequence, time(entry.atMs), entry.kind, text(entry.idempotencyKey ?? '')];
  return (['in', 'out'] as const).flatMap((direction) =>
    toLines(entry[direction]).map(([currency, denomination, count]) => [
      ...head,
      direction,
      currency,
      number(toMajor(denomination)),
      count,
      number(toMajor(denomination * (direction === 'in' ? count : -count))),
    ]),
  );
}
