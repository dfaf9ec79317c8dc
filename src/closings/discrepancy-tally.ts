import { isCountWithinRequest } from '../ledger/inferred-facts.js';
import type { StoredEntry } from '../ledger/stored-entry.js';
import { netValues } from '../ledger/totals.js';
import type { Amount } from '../platform/common/units.js';

/** What a discrepancy needs to know of a recount in one currency. */
interface Recount {
  currency: string;
  net: Amount;
  implied: boolean;
  /** Its own sequence, or for an offset that of the entry that it offsets. */
  countSequence: number;
}

/** What has become of a count in one currency. A surplus is positive. */
interface Outcome {
  currency: string;
  /** What the person found. It is 0 for a recount that the service booked by itself. */
  found: bigint;
  /** The implied recounts before this period. */
  before: bigint;
  /** Those within it. */
  since: bigint;
}

/** Collects a period's recounts and write-offs. */
export class DiscrepancyTally {
  private readonly recounts: Recount[] = [];
  /** For each entry that follows a count within one request: the sequence of that request's first count. */
  private readonly firstOfRequest = new Map<number, number>();
  private readonly writtenOff = new Map<string, bigint>();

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
  }

  /**
   * By currency: the write-offs, and each count's net value with all its offsets, taken as positive.
   * `earlier` has the recounts before this period, from the earliest count that this one offsets.
   */
  unexplained(earlier: DiscrepancyTally): Map<string, bigint> {
    const sums = new Map(this.writtenOff);
    for (const { currency, found, before, since } of this.outcomes(earlier))
      addAsPositive(sums, currency, found + before + since);
    return sums;
  }

  /** By currency: how much of what people's counts found missing this period's offsets have explained. */
  explainedShortfalls(earlier: DiscrepancyTally): Map<string, bigint> {
    const sums = new Map<string, bigint>();
    for (const { currency, found, before, since } of this.outcomes(earlier)) {
      const explainedBy = (offsets: bigint): bigint =>
        atLeastZero(offsets < -found ? offsets : -found);
      addAsPositive(sums, currency, atLeastZero(explainedBy(before + since) - explainedBy(before)));
    }
    return sums;
  }

  /** One for each count that this period has or offsets. A request's counts are one for each currency. */
  private outcomes(earlier: DiscrepancyTally): Outcome[] {
    const keyOf = ({ currency, countSequence: count }: Recount): string =>
      currency + (this.firstOfRequest.get(count) ?? earlier.firstOfRequest.get(count) ?? count);
    const outcomes = new Map<string, Outcome>();
    for (const recount of this.recounts)
      outcomes.set(keyOf(recount), {
        currency: recount.currency,
        found: 0n,
        before: 0n,
        since: 0n,
      });
    const addUp = ({ recounts }: DiscrepancyTally, ifImplied: 'before' | 'since'): void => {
      for (const recount of recounts) {
        const outcome = outcomes.get(keyOf(recount));
        if (outcome) outcome[recount.implied ? ifImplied : 'found'] += BigInt(recount.net);
      }
    };
    addUp(earlier, 'before');
    addUp(this, 'since');
    return [...outcomes.values()];
  }

  private addRecount(entry: StoredEntry): void {
    const { sequence, offsets: countSequence = sequence } = entry;
    if (isCountWithinRequest(entry))
      this.firstOfRequest.set(sequence + 1, this.firstOfRequest.get(sequence) ?? sequence);
    for (const [currency, net] of netValues(entry))
      this.recounts.push({ currency, net, countSequence, implied: entry.implied });
  }
}

function addAsPositive(sums: Map<string, bigint>, currency: string, value: bigint): void {
  if (value !== 0n) sums.set(currency, (sums.get(currency) ?? 0n) + (value < 0n ? -value : value));
}

function atLeastZero(value: bigint): bigint {
  return value > 0n ? value : 0n;
}
