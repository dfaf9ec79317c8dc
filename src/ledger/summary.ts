import { totalValue } from '../money/pieces.js';
import { type Amount, AMOUNT_PLACES } from '../platform/common/units.js';
import type { Balances, EntryKind } from './entry.js';
import { roundingOf } from './sale-figures.js';
import type { StoredEntry } from './stored-entry.js';
import type { CurrencySummaryDto, SummaryDto } from './summary.dto.js';

type Column = keyof CurrencySummaryDto;
/** A long period's turnover can pass 2^53 thousandths, though no single amount does. */
type Totals = Record<Column, bigint>;

const ZERO: Totals = {
  opening: 0n,
  loaded: 0n,
  inserted: 0n,
  change: 0n,
  withdrawn: 0n,
  recounted: 0n,
  closing: 0n,
  revenue: 0n,
  rounding: 0n,
  payouts: 0n,
  owed: 0n,
};

type Posting = [column: Column, sign: 1 | -1];

const BY_PERSON: Record<'in' | 'out', Posting> = { in: ['loaded', 1], out: ['withdrawn', 1] };
const REVERSAL: typeof BY_PERSON = { in: ['withdrawn', -1], out: ['loaded', -1] };
const WITH_CUSTOMER: typeof BY_PERSON = { in: ['inserted', 1], out: ['change', 1] };

const POSTINGS: Record<EntryKind, typeof BY_PERSON> = {
  load: BY_PERSON,
  withdrawal: BY_PERSON,
  recount: { in: ['recounted', 1], out: ['recounted', -1] },
  sale: WITH_CUSTOMER,
  cancel: WITH_CUSTOMER,
  payout: WITH_CUSTOMER,
  settlement: WITH_CUSTOMER,
  correction: { in: ['change', -1], out: ['change', 1] },
};

export async function summarise(
  opening: Balances,
  pages: AsyncIterable<StoredEntry[]>,
): Promise<Omit<SummaryDto, 'timeZone'>> {
  const totals: Record<string, Totals> = {};
  const add = (currency: string, column: Column, amount: Amount): void => {
    (totals[currency] ??= { ...ZERO })[column] += BigInt(amount);
  };
  let sales = 0;

  for (const [currency, value] of Object.entries(opening)) add(currency, 'opening', value);
  for await (const page of pages) {
    for (const entry of page) {
      for (const direction of ['in', 'out'] as const) {
        const [column, sign] = (entry.reverses ? REVERSAL : POSTINGS[entry.kind])[direction];
        for (const [code, pieces] of entry[direction]) add(code, column, sign * totalValue(pieces));
      }
      const { currency, owed, sale, figures } = entry;
      if (owed !== 0) add(currency!, 'owed', owed);
      if (figures) {
        add(currency!, 'payouts', figures.payout?.amount ?? 0);
        add(currency!, 'rounding', (figures.payout ?? figures.cancel)!.rounding);
      }
      if (!sale) continue;
      sales++;
      add(sale.priceCurrency, 'revenue', sale.price);
      add(sale.priceCurrency, 'rounding', roundingOf(sale, owed));
    }
  }
  const currencies = Object.entries(totals).map(([code, sums]) => [code, close(sums)] as const);
  return { sales, currencies: Object.fromEntries(currencies) };
}

function close(totals: Totals): CurrencySummaryDto {
  const { opening, loaded, inserted, change, withdrawn, recounted } = totals;
  const closing = opening + loaded + inserted - change - withdrawn + recounted;
  const columns = Object.entries({ ...totals, closing }).map(([column, sum]) => [
    column,
    Number(`${sum}e-${AMOUNT_PLACES}`),
  ]);
  return Object.fromEntries(columns) as CurrencySummaryDto;
}
