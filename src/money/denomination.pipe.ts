import { Injectable, type PipeTransform } from '@nestjs/common';
import { ambiguousNumber, invalidRequest, AppError } from '../platform/common/app-error.js';
import { readExact, readAsThousands } from '../platform/common/decimal.js';
import { isJsonObject } from '../platform/common/json.js';
import {
  type Amount,
  AMOUNT_PLACES,
  MAX_AMOUNT,
  ONE_MAJOR,
  toMajor,
} from '../platform/common/units.js';
import { CurrenciesService, denominationNotAccepted } from './currencies.service.js';
import { checkCount, MAX_PIECES_ADDED, MAX_PIECES_HELD } from './limits.js';
import type { Cash, Pieces } from './pieces.js';

/** Cash as a caller sent it. */
export interface RawCash {
  currency?: string;
  pieces: unknown;
}

export function parseDenomination(value: unknown, configured: readonly Amount[]): Amount {
  // Hungarians write the 10,000 note as 10.000, which as a decimal is the 10 coin.
  if (configured.includes((readAsThousands(value) ?? 0) * ONE_MAJOR)) {
    throw ambiguousNumber('The denomination', value);
  }
  const denomination = readExact(value, AMOUNT_PLACES);
  if (denomination !== undefined && denomination > 0 && denomination <= MAX_AMOUNT)
    return denomination;
  throw denominationNotAccepted(asSent(value));
}

function asSent(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number'
    ? `${value}`
    : JSON.stringify(value);
}

/**
 * Turns a dictionary of pieces into Cash, for a load or a checkout. Well-formed cash passes even
 * when today's settings do not accept it: it may be the retry of a movement that is already booked,
 * so the services call checkAccepted once they have looked up the idempotency key.
 */
@Injectable()
export class DenominationPipe implements PipeTransform<RawCash, Cash> {
  protected readonly minCount: number = 1;
  protected readonly maxCount: number = MAX_PIECES_ADDED;

  constructor(private readonly currencies: CurrenciesService) {}

  transform({ currency = this.currencies.default.code, pieces: sent }: RawCash): Cash {
    if (!isJsonObject(sent)) {
      throw invalidRequest(
        'Pieces must be a JSON object from denomination to count, like {"100": 2}.',
      );
    }
    const counts = new Map<Amount, unknown>();
    for (const [name, count] of Object.entries(sent)) {
      const denomination = parseDenomination(name, this.currencies.denominationsOf(currency));
      if (counts.has(denomination)) {
        throw invalidRequest(
          `The denomination ${toMajor(denomination)} is given under two spellings.`,
        );
      }
      counts.set(denomination, count);
    }
    try {
      return { currency, pieces: this.readCounts(counts) };
    } catch (error) {
      // A wrong currency or denomination is reported ahead of a count.
      this.currencies.checkAccepted(currency, counts.keys());
      throw error;
    }
  }

  private readCounts(counts: Map<Amount, unknown>): Pieces {
    const pieces = new Map<Amount, number>();
    for (const [denomination, sent] of counts) {
      const count = readExact(sent, 0);
      if (count === undefined || count < this.minCount) {
        throw new AppError(
          'INVALID_QUANTITY',
          `The amount specified for denomination ${toMajor(denomination)} is invalid: ${count ?? asSent(sent)}.`,
          { values: { denomination: toMajor(denomination) } },
        );
      }
      if (readAsThousands(sent)) throw ambiguousNumber('The count', sent);
      checkCount(denomination, count, this.maxCount);
      if (count > 0) pieces.set(denomination, count);
    }
    return pieces;
  }
}

/** A withdrawal may take all that a machine can hold. */
@Injectable()
export class WithdrawalPipe extends DenominationPipe {
  protected override readonly maxCount: number = MAX_PIECES_HELD;
}

/** A recount may also find none of a denomination. */
@Injectable()
export class RecountPipe extends WithdrawalPipe {
  protected override readonly minCount: number = 0;
}

/** A device reports each of its tubes, also those that moved nothing. */
@Injectable()
export class DeviceReportPipe extends DenominationPipe {
  protected override readonly minCount: number = 0;

  optional(cash: RawCash): Pieces | undefined {
    return cash.pieces === undefined || cash.pieces === null
      ? undefined
      : this.transform(cash).pieces;
  }
}
