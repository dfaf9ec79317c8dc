import type { StoredEntry } from '../ledger/stored-entry.js';
import { foreignPaymentOf } from '../ledger/totals.js';
import { convertSum } from '../money/arithmetic.js';
import type { Rate } from '../platform/common/units.js';

/** The foreign cash that a period took at one rate, while the service itself had `serviceRate`. */
interface Taken {
  currency: string;
  /** The default currency at that time. */
  paidCurrency: string;
  rate: Rate;
  serviceRate: Rate;
  inserted: bigint;
  lastAtMs: number;
}

/** Collects the rates at which a period took foreign cash. A kiosk may have reported another than the service's. */
export class RateTally {
  private readonly taken = new Map<string, Taken>();

  /** The highest rates leave out the payments that were booked before that time. */
  constructor(private readonly sinceMs: number) {}

  /** The foreign currencies for which a kiosk has reported more than the service's rate. */
  get raisedCurrencies(): Set<string> {
    return new Set(this.raised.map(({ currency }) => currency));
  }

  add(entry: StoredEntry): void {
    const payment = foreignPaymentOf(entry);
    if (!payment) return;
    const { currency, rate } = payment;
    const terms = {
      currency,
      paidCurrency: entry.currency!,
      rate,
      serviceRate: entry.serviceRate ?? rate,
    };
    const key = Object.values(terms).join();
    const inserted = (this.taken.get(key)?.inserted ?? 0n) + BigInt(payment.inserted);
    this.taken.set(key, { ...terms, inserted, lastAtMs: entry.timeMs + (entry.lateByMs ?? 0) });
  }

  /** By foreign currency. */
  highest(which: 'rate' | 'serviceRate', defaultCurrency: string): Record<string, Rate> {
    const rates: Record<string, Rate> = {};
    for (const { currency, paidCurrency, lastAtMs, [which]: rate } of this.taken.values()) {
      if (paidCurrency === defaultCurrency && lastAtMs >= this.sinceMs)
        rates[currency] = Math.max(rate, rates[currency] ?? 0);
    }
    return rates;
  }

  /**
   * What customers gained from rates above both the service's own at the time and the `fair` ones, which
   * are by foreign currency. Null if they gained anything in a former default currency.
   */
  gainAbove(fair: Record<string, Rate>, defaultCurrency: string): bigint | null {
    let gain = 0n;
    for (const { currency, paidCurrency, rate, serviceRate, inserted } of this.raised) {
      if (paidCurrency !== defaultCurrency) return null;
      const limit = Math.max(serviceRate, fair[currency] ?? 0);
      if (rate > limit) gain += convertSum(inserted, rate - limit);
    }
    return gain;
  }

  private get raised(): Taken[] {
    return [...this.taken.values()].filter(({ rate, serviceRate }) => rate > serviceRate);
  }
}
