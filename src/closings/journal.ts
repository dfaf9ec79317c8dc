import { type SummaryField, sumToMajor } from '../ledger/totals.js';
import type { Amount } from '../platform/common/units.js';
import type { CsvDialect } from '../platform/formats/csv-dialect.js';
import type { Cells } from '../platform/formats/csv-stream.js';
import type { Closing } from '../ledger/entities/closing.entity.js';
import { type ClosingFigures, figuresOf } from './closing.js';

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
export const DETAIL_COLUMNS = ['date', 'note'];

/** A negative amount swaps the sides. `date` and `note` are only for the detailed journal. */
type Posting = [debit: string, credit: string, amount: bigint, date?: string, note?: string];

/** One entry's cash from the outside, which is negative for cash to it. */
export interface OutsideCash {
  currency: string;
  amount: Amount;
  date: string;
  note: string | undefined;
}

export interface JournalItem {
  closing: Closing;
  /** Set for the detailed journal. */
  outside?: OutsideCash[];
}

/** A row for each figure that is not 0, so that a machine's `cash` adds up to its stock. */
export function toJournalRows(item: JournalItem, { text, number }: CsvDialect): Cells[] {
  const { day, machineId, storeId } = item.closing;
  const head = [
    day,
    text(`${machineId}/${item.closing.number}`),
    text(storeId ?? ''),
    text(machineId),
  ];
  const figures = figuresOf(item.closing);
  return Object.keys(figures.currencies).flatMap((currency) =>
    postingsOf(item, figures, currency)
      .filter(([, , amount]) => amount !== 0n)
      .map(([debit, credit, amount, date = day, note = '']) => [
        ...head,
        ...(amount > 0n ? [debit, credit] : [credit, debit]),
        currency,
        number(Math.abs(sumToMajor(amount))),
        ...(item.outside ? [date, text(note)] : []),
      ]),
  );
}

function postingsOf(
  { closing, outside }: JournalItem,
  { currencies, days, handedOver, followsHandover }: ClosingFigures,
  code: string,
): Posting[] {
  const sum = (field: SummaryField): bigint => BigInt(currencies[code]![field] ?? 0);
  const ofEachEntry = (sign: 1 | -1): Posting[] | undefined =>
    outside
      ?.filter(({ currency, amount }) => currency === code && Math.sign(amount) === sign)
      .map(({ amount, date, note }) => ['cash', 'outside', BigInt(amount), date, note]);
  const ofEachDate = (outside && days)
    ?.filter(({ currency }) => currency === code)
    .map(({ revenue, date }): Posting => ['cash', 'revenue', BigInt(revenue), date]);
  return [
    ['cash', 'outside', closing.number === 1 || followsHandover ? sum('opening') : 0n],
    ['cash', 'transfer', sum('received')],
    ...(ofEachEntry(1) ?? [['cash', 'outside', sum('loaded') - sum('received')]]),
    ...(ofEachDate ?? [['cash', 'revenue', sum('revenue')]]),
    ['cash', 'rounding', sum('rounding')],
    ['cash', 'owed', sum('owed')],
    ['payouts', 'cash', sum('payouts') - sum('refunds')],
    ['refunds', 'cash', sum('refunds')],
    ['exchange', 'cash', sum('exchanged')],
    ['owed', 'written-off', sum('writtenOff')],
    ['cash', 'counted', sum('surplus')],
    ['cash', 'counted', sum('implied')],
    ['counted', 'cash', sum('shortfall')],
    ['transfer', 'cash', sum('sent')],
    ...(ofEachEntry(-1) ?? [['outside', 'cash', sum('withdrawn') - sum('sent')]]),
    ['outside', 'cash', handedOver ? sum('closing') : 0n],
  ];
}

/** Saves reading the entries of most closings. A reversal can bring both sums back to 0. */
export function mayHaveOutsideCash({ currencies, reversals }: ClosingFigures): boolean {
  return (
    reversals > 0 ||
    Object.values(currencies).some(
      ({ loaded, received, withdrawn, sent }) => loaded !== received || withdrawn !== sent,
    )
  );
}
