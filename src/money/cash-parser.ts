import { Injectable } from '@nestjs/common';
import { ambiguousNumber, AppError, invalidRequest } from '../platform/common/app-error.js';
import { readAsThousands, readExact } from '../platform/common/decimal.js';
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

export interface RawCash {
  currency?: string;
  pieces: unknown;
}

/** The counts that one denomination may have, by what the pieces are for. */
const COUNT_LIMITS = {
  added: { min: 1, max: MAX_PIECES_ADDED },
  withdrawn: { min: 1, max: MAX_PIECES_HELD },
  counted: { min: 0, max: MAX_PIECES_HELD },
  // A device reports each of its tubes, even those that moved nothing.
  reported: { min: 0, max: MAX_PIECES_ADDED },
};
export type PiecesPurpose = keyof typeof COUNT_LIMITS;

function parseDenomination(value: unknown, configured: readonly Amount[]): Amount {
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
 * Parses the pieces in a request, for the pipes. It accepts well-formed cash that today's settings do
 * not, because the request may be the retry of an earlier booking. The services call checkAccepted
 * after they have looked up the idempotency key.
 */
@Injectable()
export class CashParser {
  constructor(private readonly currencies: CurrenciesService) {}

  parse(
    { currency = this.currencies.default.code, pieces: sent }: RawCash,
    purpose: PiecesPurpose,
  ): Cash {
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
      return { currency, pieces: parseCounts(counts, COUNT_LIMITS[purpose]) };
    } catch (error) {
      // A wrong currency or denomination takes precedence over a wrong count.
      this.currencies.checkAccepted(currency, counts.keys());
      throw error;
    }
  }

  /** Parses what a device reports, if the request has it. */
  parseReport(cash: RawCash): Pieces | undefined {
    return cash.pieces ? this.parse(cash, 'reported').pieces : undefined;
  }

  /** Parses denominations of the default currency. Ascending, and each once. */
  parseDenominations(sent: unknown[]): Amount[] {
    const { denominations } = this.currencies.default;
    const listed = new Set(sent.map((value) => parseDenomination(value, denominations)));
    return [...listed].sort((a, b) => a - b);
  }
}

function parseCounts(
  counts: Map<Amount, unknown>,
  { min, max }: { min: number; max: number },
): Pieces {
  const pieces = new Map<Amount, number>();
  for (const [denomination, sent] of counts) {
    const count = readExact(sent, 0);
    if (count === undefined || count < min) {
      throw new AppError(
        'INVALID_QUANTITY',
        `The amount specified for denomination ${toMajor(denomination)} is invalid: ${count ?? asSent(sent)}.`,
        { values: { denomination: toMajor(denomination) } },
      );
    }
    if (readAsThousands(sent)) throw ambiguousNumber('The count', sent);
    checkCount(denomination, count, max);
    if (count > 0) pieces.set(denomination, count);
  }
  return pieces;
}
