import { type Flow, piecesIn } from '../money/holdings.js';
import { totalValue } from '../money/pieces.js';
import { type Amount, AMOUNT_PLACES, type Rate } from '../platform/common/units.js';
import type { Balances } from './entry.js';
import type { PlainSales } from './ledger-read.repository.js';
import { roundingOf } from './sale-figures.js';
import type { StoredEntry } from './stored-entry.js';
import type { CurrencySummaryDto } from './summary.dto.js';

export type SummaryField = keyof CurrencySummaryDto;

/** Whole thousandths as decimal text: a long period's turnover can pass 2^53, though no single amount does. */
export type Sums = Record<string, Record<SummaryField, string>>;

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
];

/** The running sums of a period's entries, by currency. */
export class Totals {
  sales = 0;
  private readonly sums = new Map<string, Record<SummaryField, bigint>>();

  /** The default currency is always listed. */
  constructor(opening: Balances, defaultCurrency?: string) {
    if (defaultCurrency) this.of(defaultCurrency);
    for (const [currency, value] of Object.entries(opening)) this.post(currency, 'opening', value);
  }

  copy(): Totals {
    const copy = new Totals({});
    copy.sales = this.sales;
    for (const [currency, sums] of this.sums) copy.sums.set(currency, { ...sums });
    return copy;
  }

  add(entry: StoredEntry): void {
    if (entry.kind === 'load' || entry.kind === 'withdrawal') this.addHandling(entry);
    else if (entry.kind === 'recount') this.addRecount(entry);
    else this.addTrade(entry);
  }

  addPlainSales({ currency, count, paid, price, changeTotal }: PlainSales): void {
    const sums = this.of(currency);
    this.sales += count;
    sums.inserted += BigInt(paid);
    sums.change += BigInt(changeTotal);
    sums.revenue += BigInt(price);
    sums.rounding += BigInt(paid) - BigInt(price) - BigInt(changeTotal);
  }

  result(): Sums {
    const result: Sums = {};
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

  /** A reversal lowers the column of the entry that it reverses. */
  private addHandling(entry: StoredEntry): void {
    const isLoad = (entry.kind === 'load') !== (entry.reverses !== undefined);
    for (const [currency, net] of netValues(entry)) {
      this.post(currency, isLoad ? 'loaded' : 'withdrawn', isLoad ? net : -net);
      if (entry.counterpart) this.post(currency, isLoad ? 'received' : 'sent', isLoad ? net : -net);
    }
  }

  private addRecount(entry: StoredEntry): void {
    for (const [currency, net] of netValues(entry)) {
      if (entry.implied) this.post(currency, 'implied', net);
      else this.post(currency, net > 0 ? 'surplus' : 'shortfall', Math.abs(net));
    }
  }

  private addTrade(entry: StoredEntry): void {
    const { kind, owed, sale, figures } = entry;
    const home = entry.currency!;
    const foreign = foreignPaymentOf(entry);
    if (sale) {
      // Its figures say what its pieces are worth, and verify holds them to that.
      this.post(sale.currency, 'inserted', foreign?.inserted ?? sale.paid);
      this.post(home, 'change', sale.changeTotal);
    } else {
      for (const [currency, pieces] of entry.in) {
        // What a correction brings in was never paid out.
        if (kind === 'correction') this.post(currency, 'change', -totalValue(pieces));
        else this.post(currency, 'inserted', totalValue(pieces));
      }
      for (const [currency, pieces] of entry.out) this.post(currency, 'change', totalValue(pieces));
    }

    if (kind === 'settlement') {
      this.post(home, 'repaid', -owed);
      this.post(home, 'writtenOff', entry.writtenOff);
    } else if (owed !== 0) {
      this.post(home, owed > 0 ? 'underpaid' : 'overpaid', Math.abs(owed));
    }
    if (foreign) {
      this.post(home, 'exchanged', foreign.paid);
      this.post(foreign.currency, 'exchanged', -foreign.inserted);
    }
    if (figures) {
      this.post(home, 'payouts', figures.payout?.amount ?? 0);
      this.post(home, 'rounding', (figures.payout ?? figures.cancel)!.rounding);
    }
    if (!sale) return;
    this.sales++;
    this.post(home, 'revenue', sale.price);
    this.post(home, 'rounding', roundingOf(sale, owed));
  }

  private post(currency: string, field: SummaryField, amount: Amount): void {
    const sums = this.of(currency);
    if (amount !== 0) sums[field] += BigInt(amount);
  }

  private of(currency: string): Record<SummaryField, bigint> {
    let sums = this.sums.get(currency);
    if (!sums) this.sums.set(currency, (sums = byField(() => 0n)));
    return sums;
  }
}

/** Of a sale or a cancel that was paid in another currency than its change. */
export function foreignPaymentOf(
  entry: StoredEntry,
): { currency: string; rate: Rate; paid: Amount; inserted: Amount } | undefined {
  const payment = entry.sale ?? entry.figures?.cancel;
  if (!payment || payment.currency === entry.currency) return undefined;
  const { currency, rate, paid } = payment;
  return { currency, rate, paid, inserted: totalValue(piecesIn(entry.in, currency)) };
}

/** What came in less what went out, by currency. */
export function netValues(flow: Flow): Map<string, Amount> {
  const net = new Map([...flow.in].map(([currency, pieces]) => [currency, totalValue(pieces)]));
  for (const [currency, pieces] of flow.out)
    net.set(currency, (net.get(currency) ?? 0) - totalValue(pieces));
  return net;
}

export function sumToMajor(sum: string | bigint): number {
  return Number(`${sum}e-${AMOUNT_PLACES}`);
}

export function toCurrencySummaries(sums: Sums): Record<string, CurrencySummaryDto> {
  return Object.fromEntries(
    Object.entries(sums).map(([code, sum]) => [code, byField((field) => sumToMajor(sum[field]))]),
  );
}

function byField<Value>(valueOf: (field: SummaryField) => Value): Record<SummaryField, Value> {
  return Object.fromEntries(SUMMARY_FIELDS.map((field) => [field, valueOf(field)])) as Record<
    SummaryField,
    Value
  >;
}
