import { Injectable } from '@nestjs/common';
import { CLOCK_TOLERANCE_MS } from '../ledger/entry.js';
import { countsPlace } from '../ledger/inferred-facts.js';
import { RecountsRepository } from '../ledger/recounts.repository.js';
import type { StoredEntry } from '../ledger/stored-entry.js';
import type { Machine } from '../machines/machine.entity.js';
import { PLACES } from '../machines/machine.js';
import { CurrenciesService } from '../money/currencies.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import { claimOn } from './jam-claim.js';
import { OffsetSumsRepository } from './offset-sums.repository.js';
import type { LaterCount } from './offsets.js';

type CountWithEntry = LaterCount & { entry: StoredEntry };

/** Finds the counts that a jam report or a late report comes after. Earlier reports do not slow it. */
@Injectable()
export class LaterCountsService {
  constructor(
    private readonly recounts: RecountsRepository,
    private readonly offsetSums: OffsetSumsRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  /** For a jam report about that entry. */
  afterEntry(tx: Transaction, entry: StoredEntry): Promise<LaterCount[]> {
    const counts = this.recounts.countsAfter(tx, entry.machineId, entry.sequence);
    return firstCounts(counts, [entry.currency!]);
  }

  /** For a late report of cash that moved at that time. */
  async afterTime(
    tx: Transaction,
    machine: Machine,
    timeMs: number,
    currencies: string[],
  ): Promise<LaterCount[]> {
    const { code } = this.currencies.default;
    const booked = this.recounts.countsBookedAfter(tx, machine.id, timeMs);
    const counts = await firstCounts(booked, currencies, (count) => isKnownToFollow(count, timeMs));
    for (const count of counts) {
      // A jam report claims a surplus only from a count that left the recycler out.
      if (count.currency !== code || countsPlace(count.entry, code, 'recycler')) continue;
      const offsets = await this.offsetSums.catchUp(tx, machine.id, count.sequence);
      count.claim = claimOn(count.entry, offsets, machine, code);
    }
    return counts;
  }
}

/** A time in the future comes from a wrong clock. It still says enough if it is off by under a minute. */
function isKnownToFollow(count: StoredEntry, timeMs: number): boolean {
  const aheadMs = count.timeMs - Date.now();
  if (aheadMs <= 0) return count.timeMs > timeMs;
  return aheadMs <= CLOCK_TOLERANCE_MS && count.timeMs - CLOCK_TOLERANCE_MS > timeMs;
}

/** The first count of each currency at each place. It stops reading once it has them all. */
async function firstCounts(
  entries: AsyncIterable<StoredEntry>,
  currencies: string[],
  holds: (count: StoredEntry) => boolean = () => true,
): Promise<CountWithEntry[]> {
  const wanted = [...new Set(currencies)].flatMap((currency) =>
    PLACES.map((place) => ({ currency, place })),
  );
  const found: (CountWithEntry | undefined)[] = wanted.map(() => undefined);
  for await (const entry of entries) {
    for (const [at, { currency, place }] of wanted.entries()) {
      if (holds(entry) && countsPlace(entry, currency, place))
        found[at] ??= { sequence: entry.sequence, currency, place, entry };
    }
    if (!found.includes(undefined)) break;
  }
  return found.filter((count) => count !== undefined);
}
