import { roundingOf } from '../checkout/sale.js';
import { type Amount, AMOUNT_PLACES } from '../common/units.js';
import type { Balances, EntryKind } from '../ledger/entry.js';
import { totalValue } from '../money/pieces.js';
import type { StoredEntry } from './entries.repository.js';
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
};

const COLUMNS: Record<EntryKind, { in: Column; out: Column }> = {
  load: { in: 'loaded', out: 'withdrawn' },
  withdrawal: { in: 'loaded', out: 'withdrawn' },
  sale: { in: 'inserted', out: 'change' },
  recount: { in: 'recounted', out: 'recounted' },
};

export async function summarise(
  opening: Balances,
  pages: AsyncIterable<StoredEntry[]>,
): Promise<SummaryDto> {
  const totals: Record<string, Totals> = {};
  const add = (currency: string, column: Column, amount: Amount): void => {
    (totals[currency] ??= { ...ZERO })[column] += BigInt(amount);
  };
  let sales = 0;

  for (const [currency, value] of Object.entries(opening)) add(currency, 'opening', value);
  for await (const page of pages) {
    for (const { kind, in: cameIn, out, sale } of page) {
      const outSign = kind === 'recount' ? -1 : 1;
      for (const [currency, pieces] of cameIn) add(currency, COLUMNS[kind].in, totalValue(pieces));
      for (const [currency, pieces] of out)
        add(currency, COLUMNS[kind].out, outSign * totalValue(pieces));
      if (!sale) continue;
      sales++;
      add(sale.priceCurrency, 'revenue', sale.price);
      add(sale.priceCurrency, 'rounding', roundingOf(sale));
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
