import { Injectable } from '@nestjs/common';
import { CLOCK_TOLERANCE_MS } from '../ledger/entry.js';
import { countsPlace } from '../ledger/inferred-facts.js';
import { LedgerReadRepository } from '../ledger/ledger-read.repository.js';
import type { StoredEntry } from '../ledger/stored-entry.js';
import type { Machine } from '../machines/machine.entity.js';
import { lastRecountOf, type Place, PLACES } from '../machines/machine.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { SLICE_SIZE } from '../platform/database/long-read.js';
import type { Transaction } from '../platform/database/transaction.js';
import { claimOn, type JamClaim } from './jam-claim.js';
import type { LaterCount } from './offsets.js';

/** Enough for a closing's counts, which is all that most late reports have to read. */
const FIRST_PAGE_SIZE = 8;

/** Finds the counts that a jam report or a late report comes after. It reads recounts, and no sales. */
@Injectable()
export class LaterCountsService {
  constructor(
    private readonly entries: LedgerReadRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  /** For a jam report about that entry. It stops reading once both places have been counted. */
  async afterEntry(tx: Transaction, entry: StoredEntry): Promise<LaterCount[]> {
    const { machineId, sequence } = entry;
    const currency = entry.currency!;
    const counts = new Map<Place, LaterCount>();
    for await (const recount of this.entries.recountsAfter(tx, machineId, sequence)) {
      for (const count of firstCounts([recount], [currency]))
        if (!counts.has(count.place)) counts.set(count.place, count);
      if (counts.size === PLACES.length) break;
    }
    return PLACES.flatMap((place) => counts.get(place) ?? []);
  }

  /** For a late report of cash that moved at that time. */
  async afterTime(
    tx: Transaction,
    machine: Machine,
    timeMs: number,
    currencies: string[],
  ): Promise<LaterCount[]> {
    const recounts = await this.recountsBookedAfter(tx, machine, timeMs);
    const inTime = recounts.filter((recount) => isKnownToFollow(recount, timeMs));
    const counts = firstCounts(inTime, currencies);
    for (const count of counts) {
      const entry = inTime.find(({ sequence }) => sequence === count.sequence)!;
      // A jam report claims a surplus only from a count that left the recycler out.
      if (!countsPlace(entry, count.currency, 'recycler'))
        count.claim = await this.findClaim(tx, machine, entry, recounts);
    }
    return counts;
  }

  /** `recounts` lacks the offsets of earlier late reports. Only a claim, which is rare, needs those too. */
  private async findClaim(
    tx: Transaction,
    machine: Machine,
    count: StoredEntry,
    recounts: StoredEntry[],
  ): Promise<JamClaim | undefined> {
    const { code } = this.currencies.default;
    if (claimOn(count, recounts, machine, code).claimed.size === 0) return undefined;
    const all: StoredEntry[] = [];
    for await (const recount of this.entries.recountsAfter(tx, machine.id, count.sequence))
      all.push(recount);
    return claimOn(count, all, machine, code);
  }

  /** Oldest first, without those of the late reports since the last count. */
  private async recountsBookedAfter(
    tx: Transaction,
    machine: Machine,
    timeMs: number,
  ): Promise<StoredEntry[]> {
    const range = { machineId: machine.id, after: 0, kind: 'recount', newestFirst: true } as const;
    const found: StoredEntry[] = [];
    let last = lastRecountOf(machine);
    for (let size = FIRST_PAGE_SIZE; ; size = SLICE_SIZE.scanned) {
      const page = await this.entries.page(tx, { ...range, last }, size);
      const later = page.filter(({ atMs }) => atMs > timeMs);
      found.push(...later);
      if (later.length < size) return found.reverse();
      last = later.at(-1)!.sequence - 1;
    }
  }
}

/** A time in the future comes from a wrong clock. It still says enough if it is off by under a minute. */
function isKnownToFollow(count: StoredEntry, timeMs: number): boolean {
  const aheadMs = count.timeMs - Date.now();
  if (aheadMs <= 0) return count.timeMs > timeMs;
  return aheadMs <= CLOCK_TOLERANCE_MS && count.timeMs - CLOCK_TOLERANCE_MS > timeMs;
}

function firstCounts(recounts: StoredEntry[], currencies: string[]): LaterCount[] {
  return [...new Set(currencies)].flatMap((currency) =>
    PLACES.flatMap((place) => {
      const count = recounts.find((recount) => countsPlace(recount, currency, place));
      return count ? [{ sequence: count.sequence, currency, place }] : [];
    }),
  );
}
