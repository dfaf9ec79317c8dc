import { type CashFlow, piecesIn } from '../money/holdings.js';
import { totalValue } from '../money/pieces.js';
import { type Amount, AMOUNT_PLACES, type Rate } from '../platform/common/units.js';
import type { Balances } from './entry.js';
import type { PlainSales } from './ledger-read.repository.js';
import { roundingOf } from './sale-figures.js';
import type { StoredEntry } from './stored-entry.js';
import type { CurrencySummaryDto } from './summary.dto.js';

export type SummaryField = keyof CurrencySummaryDto;

/** Whole thousandths as decimal text: a long period's turnover can pass 2^53, though no single amount does. */
export type SummarySums = Record<string, CurrencySums>;

/** The closings of older releases have no `refunds`. */
type CurrencySums = Record<Exclude<SummaryField, 'refunds'>, string> & { refunds?: string };

const SUMMARY_FIELDS: SummaryField[] = [
  'opening',
  'loaded',
  'inserted',
  'change',
  'withdrawn',
  'recounted',
  'closing',
  'revenue',
  'rounding',
  'payouts',
  'owed',
  'exchanged',
  'surplus',
  'shortfall',
  'implied',
  'underpaid',
  'overpaid',
  'repaid',
  'writtenOff',
  'received',
  'sent',
  'refunds',
];

/** The running sums of a period's entries, by currency. */
export class LedgerTotals {
  sales = 0;
  private readonly sums = new Map<string, Record<SummaryField, bigint>>();

  /** The default currency is always listed. */
  constructor(opening: Balances, defaultCurrency: string) {
    this.sumsOf(defaultCurrency);
    for (const [currency, value] of Object.entries(opening)) this.addTo(currency, 'opening', value);
  }

  add(entry: StoredEntry): void {
    if (entry.kind === 'load' || entry.kind === 'withdrawal') this.addLoadOrWithdrawal(entry);
    else if (entry.kind === 'recount') this.addRecount(entry);
    else this.addPayment(entry);
  }

  addPlainSales({ currency, count, paid, price, changeTotal }: PlainSales): void {
    const sums = this.sumsOf(currency);
    this.sales += count;
    sums.inserted += BigInt(paid);
    sums.change += BigInt(changeTotal);
    sums.revenue += BigInt(price);
    sums.rounding += BigInt(paid) - BigInt(price) - BigInt(changeTotal);
  }

  result(): SummarySums {
    const result: SummarySums = {};
    for (const [currency, sums] of this.sums) {
      const recounted = sums.surplus - sums.shortfall + sums.implied;
      const owed = sums.underpaid - sums.overpaid - sums.repaid;
      const closing =
        sums.opening + sums.loaded + sums.inserted - sums.change - sums.withdrawn + recounted;
      const all = { ...sums, recounted, owed, closing };
      result[currency] = byField((field) => String(all[field]));
    }
    return result;
  }

  /** A reversal lowers the total of the entry that it reverses, instead of raising the opposite total. */
  private addLoadOrWithdrawal(entry: StoredEntry): void {
    const isLoad = (entry.kind === 'load') !== (entry.reverses !== undefined);
    for (const [currency, net] of netValues(entry)) {
      this.addTo(currency, isLoad ? 'loaded' : 'withdrawn', isLoad ? net : -net);
      if (entry.counterpart)
        this.addTo(currency, isLoad ? 'received' : 'sent', isLoad ? net : -net);
    }
  }

  private addRecount(entry: StoredEntry): void {
    for (const [currency, net] of netValues(entry)) {
      if (entry.implied) this.addTo(currency, 'implied', net);
      else this.addTo(currency, net > 0 ? 'surplus' : 'shortfall', Math.abs(net));
    }
  }

  private addPayment(entry: StoredEntry): void {
    const { kind, owed, sale, figures } = entry;
    const changeCurrency = entry.currency!;
    const foreign = foreignPaymentOf(entry);
    if (sale) {
      // A sale's figures are quicker to read than its pieces, and `verify` checks that both agree.
      this.addTo(sale.currency, 'inserted', foreign?.inserted ?? sale.paid);
      this.addTo(changeCurrency, 'change', sale.changeTotal);
    } else {
      for (const [currency, pieces] of entry.in) {
        // The pieces that a correction brings in were never paid out, so they lower `change`.
        if (kind === 'correction') this.addTo(currency, 'change', -totalValue(pieces));
        else this.addTo(currency, 'inserted', totalValue(pieces));
      }
      for (const [currency, pieces] of entry.out)
        this.addTo(currency, 'change', totalValue(pieces));
    }

    if (kind === 'settlement') {
      this.addTo(changeCurrency, 'repaid', -owed);
      this.addTo(changeCurrency, 'writtenOff', entry.writtenOff);
    } else if (owed !== 0) {
      this.addTo(changeCurrency, owed > 0 ? 'underpaid' : 'overpaid', Math.abs(owed));
    }
    if (foreign) {
      this.addTo(changeCurrency, 'exchanged', foreign.paid);
      this.addTo(foreign.currency, 'exchanged', -foreign.inserted);
    }
    if (figures) {
      const amount = figures.payout?.amount ?? 0;
      this.addTo(changeCurrency, 'payouts', amount);
      if (entry.refundOf) this.addTo(changeCurrency, 'refunds', amount);
      this.addTo(changeCurrency, 'rounding', (figures.payout ?? figures.cancel)!.rounding);
    }
    if (!sale) return;
    this.sales++;
    this.addTo(changeCurrency, 'revenue', sale.price);
    this.addTo(changeCurrency, 'rounding', roundingOf(sale, owed));
  }

  private addTo(currency: string, field: SummaryField, amount: Amount): void {
    const sums = this.sumsOf(currency);
    if (amount !== 0) sums[field] += BigInt(amount);
  }

  private sumsOf(currency: string): Record<SummaryField, bigint> {
    let sums = this.sums.get(currency);
    if (!sums) this.sums.set(currency, (sums = byField(() => 0n)));
    return sums;
  }
}

/** The payment of a sale or a cancel, if it was in another currency than the change. */
export function foreignPaymentOf(
  entry: StoredEntry,
): { currency: string; rate: Rate; paid: Amount; inserted: Amount } | undefined {
  const payment = entry.sale ?? entry.figures?.cancel;
  if (!payment || payment.currency === entry.currency) return undefined;
  const { currency, rate, paid } = payment;
  return { currency, rate, paid, inserted: totalValue(piecesIn(entry.in, currency)) };
}

/** The value that came in less the value that went out, by currency. */
export function netValues(flow: CashFlow): Map<string, Amount> {
  const net = new Map([...flow.in].map(([currency, pieces]) => [currency, totalValue(pieces)]));
  for (const [currency, pieces] of flow.out)
    net.set(currency, (net.get(currency) ?? 0) - totalValue(pieces));
  return net;
}

export function sumToMajor(sum: string | bigint): number {
  return Number(`${sum}e-${AMOUNT_PLACES}`);
}

export function toCurrencySummaries(sums: SummarySums): Record<string, CurrencySummaryDto> {
  return Object.fromEntries(
    Object.entries(sums).map(([code, sum]) => [code, toCurrencySummary(sum)]),
  );
}

function toCurrencySummary(sums: CurrencySums): CurrencySummaryDto {
  const figures = byField((field) => sumToMajor(sums[field] ?? '0'));
  return sums.refunds === undefined ? { ...figures, refunds: null } : figures;
}

function byField<Value>(valueOf: (field: SummaryField) => Value): Record<SummaryField, Value> {
  return Object.fromEntries(SUMMARY_FIELDS.map((field) => [field, valueOf(field)])) as Record<
    SummaryField,
    Value
  >;
}
