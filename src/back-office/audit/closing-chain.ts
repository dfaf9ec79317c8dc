import { isDeepStrictEqual } from 'node:util';
import { ClosingTally } from '../../closings/closing-tally.js';
import type { Closing } from '../../ledger/entities/closing.entity.js';
import { figuresOf, numberAfter } from '../../closings/closing.js';
import { Seal, SEAL_VERSIONS } from '../../closings/seal.js';
import type { Balances } from '../../ledger/entry.js';
import { endsClosing } from '../../ledger/inferred-facts.js';
import type { StoredEntry } from '../../ledger/stored-entry.js';
import { fromLines, type Holdings } from '../../money/holdings.js';
import { isUnavailable } from '../../platform/common/app-error.js';
import { messageOf } from '../../platform/common/operator-error.js';

/** Is given a machine's entries in order, and finds the first closing that does not match them. */
export class ClosingChain {
  fault: string | undefined;
  private previous: Closing | undefined;
  private tally: ClosingTally | undefined;
  private balances: Balances = {};

  private constructor(
    private readonly closings: AsyncIterator<Closing, undefined>,
    private closing: Closing | undefined,
    private readonly onSound: (closing: Closing) => Promise<void>,
  ) {}

  /** The closings must come in the order of their numbers. `onSound` gets each that matches its entries. */
  static async of(
    closings: AsyncIterator<Closing, undefined>,
    onSound: (closing: Closing) => Promise<void>,
  ): Promise<ClosingChain> {
    return new ClosingChain(closings, (await closings.next()).value, onSound);
  }

  /** `held` is the stock that the entries add up to, including this one. */
  async add(entry: StoredEntry, held: Holdings): Promise<void> {
    if (this.fault) return;
    const { closing } = this;
    const number = numberAfter(this.previous);
    if (closing && !SEAL_VERSIONS[closing.sealVersion - 1]) {
      this.fault = `closing ${number} has a seal of an unknown version`;
      return;
    }
    try {
      if (closing && entry.sequence >= closing.firstSequence) {
        this.tally ??= new ClosingTally(
          entry.sequence - 1,
          this.balances,
          figuresOf(closing).currency,
          new Seal(closing.sealVersion),
        );
        this.tally.add(entry);
      }
      this.balances = entry.balances;
      if (closing && entry.sequence >= closing.lastSequence) {
        const fault = this.findFault(closing, this.tally!, held);
        if (fault) this.fault = `closing ${number} ${fault}`;
        else await this.onSound(closing);
        [this.previous, this.tally] = [closing, undefined];
        this.closing = (await this.closings.next()).value;
      } else if (endsClosing(entry)) {
        this.fault = `closing ${number} is missing: it ended with entry ${entry.sequence}`;
      }
    } catch (error) {
      if (isUnavailable(error)) throw error;
      this.fault = `closing ${number} cannot be read: ${messageOf(error)}`;
    }
  }

  /** Call this after the last entry that could be read. */
  end(): void {
    if (this.closing)
      this.fault ??= `closing ${this.closing.number} covers entries that are not there`;
  }

  private findFault(closing: Closing, tally: ClosingTally, held: Holdings): string | undefined {
    const { previous } = this;
    if (closing.number !== numberAfter(previous))
      return `is missing: the next is ${closing.number}`;
    if (previous && closing.firstSequence !== previous.lastSequence + 1)
      return 'does not begin where the one before ends';
    if (closing.previousSeal !== (previous?.seal ?? null))
      return 'does not follow the seal before it';

    if (closing.seal !== tally.seal.finish(closing)) return 'does not match its seal';
    const { sales, currencies, exchanges, reversals, stock } = figuresOf(closing);
    if (!isDeepStrictEqual({ sales, currencies, exchanges, reversals }, tally.closingTotals)) {
      return 'has totals that its entries do not add up to';
    }
    return isDeepStrictEqual(fromLines(stock), held)
      ? undefined
      : 'has a stock that its entries do not add up to';
  }
}
