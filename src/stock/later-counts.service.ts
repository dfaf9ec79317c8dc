import { Injectable } from '@nestjs/common';
import { countsPlace } from '../ledger/inferred-facts.js';
import { LedgerReadRepository } from '../ledger/ledger-read.repository.js';
import type { StoredEntry } from '../ledger/stored-entry.js';
import type { Machine } from '../machines/machine.entity.js';
import { type Place, PLACES } from '../machines/machine.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { piecesIn } from '../money/holdings.js';
import {
  addPieces,
  excessPieces,
  NO_PIECES,
  type Pieces,
  subtractPieces,
} from '../money/pieces.js';
import { SLICE_SIZE } from '../platform/database/long-read.js';
import type { Transaction } from '../platform/database/transaction.js';
import { piecesAt } from './machine-state.js';

/** A person's first count of one place since some cash moved there. It holds the truth about that cash. */
export interface LaterCount {
  sequence: number;
  currency: string;
  place: Place;
  claim?: Claim;
}

/** The part of a count's surplus that a jam report has taken for its stuck pieces, and the part that is left. */
type Claim = Record<'byJam' | 'unclaimed', Pieces>;

/** Enough for a closing's counts, which is all that most late reports have to read. */
const FIRST_PAGE_SIZE = 8;

/** Finds the counts that a jam report or a late report comes after. It reads recounts, and no sales. */
@Injectable()
export class LaterCountsService {
  constructor(
    private readonly entries: LedgerReadRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  /** For a jam report about that entry. */
  async afterEntry(
    tx: Transaction,
    { machineId, sequence, currency }: StoredEntry,
  ): Promise<LaterCount[]> {
    const recounts = await this.recountsBetween(tx, machineId, sequence, Number.MAX_SAFE_INTEGER);
    return firstCounts(recounts, [currency!]);
  }

  /** For a late report of cash that moved at that time. */
  async afterTime(
    tx: Transaction,
    machine: Machine,
    timeMs: number,
    currencies: string[],
  ): Promise<LaterCount[]> {
    const recounts = await this.recountsBookedAfter(tx, machine, timeMs);
    const nowMs = Date.now();
    const inTime = recounts.filter((recount) => recount.timeMs > timeMs && recount.timeMs <= nowMs);
    const counts = firstCounts(inTime, currencies);
    for (const count of counts) {
      const entry = inTime.find(({ sequence }) => sequence === count.sequence)!;
      if (countsPlace(entry, count.currency, 'recycler')) continue;
      if (this.claimOn(entry, recounts, machine).byJam.size === 0) continue;
      // Only in this rare case do the offsets of the earlier late reports have to be read.
      const since = await this.recountsBetween(
        tx,
        machine.id,
        count.sequence,
        machine.lastSequence,
      );
      count.claim = this.claimOn(entry, since, machine);
    }
    return counts;
  }

  /** Of the offsets of a count of the cashbox, only a jam report's take pieces from the recycler. */
  private claimOn(count: StoredEntry, recounts: StoredEntry[], machine: Machine): Claim {
    const { code } = this.currencies.default;
    let [byJam, unclaimed] = [NO_PIECES, piecesIn(count.in, code)];
    for (const offset of recounts.filter(({ offsets }) => offsets === count.sequence)) {
      const takenAt = (place?: Place): Pieces =>
        subtractPieces(
          piecesAt({ machine, held: offset.out, cashbox: offset.cashbox.out }, code, code, place),
          piecesAt({ machine, held: offset.in, cashbox: offset.cashbox.in }, code, code, place),
        );
      byJam = addPieces(byJam, takenAt('recycler'));
      unclaimed = subtractPieces(unclaimed, takenAt());
    }
    return { byJam: excessPieces(byJam, NO_PIECES), unclaimed: excessPieces(unclaimed, NO_PIECES) };
  }

  /** Oldest first, up to the machine's `lastRecountSequence`. */
  private async recountsBookedAfter(
    tx: Transaction,
    machine: Machine,
    timeMs: number,
  ): Promise<StoredEntry[]> {
    const range = { machineId: machine.id, after: 0, kind: 'recount', newestFirst: true } as const;
    const found: StoredEntry[] = [];
    let last = machine.lastRecountSequence ?? machine.lastSequence;
    for (let size = FIRST_PAGE_SIZE; ; size = SLICE_SIZE.scanned) {
      const page = await this.entries.page(tx, { ...range, last }, size);
      const later = page.filter(({ atMs }) => atMs > timeMs);
      found.push(...later);
      if (later.length < size) return found.reverse();
      last = later.at(-1)!.sequence - 1;
    }
  }

  private async recountsBetween(
    tx: Transaction,
    machineId: string,
    after: number,
    last: number,
  ): Promise<StoredEntry[]> {
    const found: StoredEntry[] = [];
    for await (const recount of this.entries.iterate(tx, {
      machineId,
      after,
      last,
      kind: 'recount',
    }))
      found.push(recount);
    return found;
  }
}

function firstCounts(recounts: StoredEntry[], currencies: string[]): LaterCount[] {
  return [...new Set(currencies)].flatMap((currency) =>
    PLACES.flatMap((place) => {
      const count = recounts.find((recount) => countsPlace(recount, currency, place));
      return count ? [{ sequence: count.sequence, currency, place }] : [];
    }),
  );
}
