import { isCountWithinRequest } from '../ledger/inferred-facts.js';
import type { StoredEntry } from '../ledger/stored-entry.js';
import { foreignPaymentOf, netValues } from '../ledger/totals.js';
import type { Amount, Rate } from '../platform/common/units.js';

/** What a discrepancy needs to know of a recount in one currency. */
interface Recount {
  currency: string;
  net: Amount;
  /** Its own sequence, or for an offset that of the entry that it offsets. */
  countSequence: number;
}

/** Collects a period's recounts and write-offs, and the rates at which it took foreign cash. */
export class DiscrepancyTally {
  private readonly recounts: Recount[] = [];
  /** For each entry that follows a count within one request: the sequence of that request's first count. */
  private readonly firstOfRequest = new Map<number, number>();
  private readonly writtenOff = new Map<string, bigint>();
  /** By the foreign currency and the default one, like `EURHUF`. */
  private readonly highestRates = new Map<string, Rate>();

  constructor(private readonly ratesSinceMs = Infinity) {}

  /** The earliest entry that any of these recounts is or offsets. */
  get earliestCount(): number {
    return this.recounts.reduce(
      (earliest, { countSequence }) => Math.min(earliest, countSequence),
      Infinity,
    );
  }

  add(entry: StoredEntry): void {
    if (entry.kind === 'recount') this.addRecount(entry);
    if (entry.writtenOff !== 0)
      addAsPositive(this.writtenOff, entry.currency!, BigInt(entry.writtenOff));
    const payment = entry.timeMs >= this.ratesSinceMs && foreignPaymentOf(entry);
    if (payment) {
      const pair = payment.currency + entry.currency;
      this.highestRates.set(pair, Math.max(payment.rate, this.highestRates.get(pair) ?? 0));
    }
  }

  highestRate(currency: string, defaultCurrency: string): Rate {
    return this.highestRates.get(currency + defaultCurrency) ?? 0;
  }

  /**
   * By currency: the write-offs, and each count's net value with all its offsets, taken as positive.
   * `earlier` has the recounts before this period, from the earliest count that this one offsets.
   */
  unexplained(earlier: DiscrepancyTally): Map<string, bigint> {
    const keyOf = ({ currency, countSequence: count }: Recount): string =>
      currency + (this.firstOfRequest.get(count) ?? earlier.firstOfRequest.get(count) ?? count);
    const nets = new Map<string, { currency: string; net: bigint }>();
    for (const recount of this.recounts)
      nets.set(keyOf(recount), { currency: recount.currency, net: 0n });
    for (const recount of [...earlier.recounts, ...this.recounts]) {
      const ofCount = nets.get(keyOf(recount));
      if (ofCount) ofCount.net += BigInt(recount.net);
    }
    const sums = new Map(this.writtenOff);
    for (const { currency, net } of nets.values()) addAsPositive(sums, currency, net);
    return sums;
  }

  private addRecount(entry: StoredEntry): void {
    const { sequence, offsets: countSequence = sequence } = entry;
    if (isCountWithinRequest(entry))
      this.firstOfRequest.set(sequence + 1, this.firstOfRequest.get(sequence) ?? sequence);
    for (const [currency, net] of netValues(entry))
      this.recounts.push({ currency, net, countSequence });
  }
}

function addAsPositive(sums: Map<string, bigint>, currency: string, value: bigint): void {
  if (value !== 0n) sums.set(currency, (sums.get(currency) ?? 0n) + (value < 0n ? -value : value));
}
