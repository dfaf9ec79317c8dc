import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import type { Repository, SelectQueryBuilder } from 'typeorm';
import { prepareQuery } from '../platform/database/prepared-query.js';
import type { Transaction } from '../platform/database/transaction.js';
import { EntryDetails, IS_COUNT, IS_FIND } from './entities/entry-details.entity.js';
import { LedgerEntry } from './entities/ledger-entry.entity.js';
import { columnOfSameEntry, hasKind } from './entry-page.query.js';
import { isCountOfFirstRelease } from './inferred-facts.js';
import { LedgerReadRepository } from './ledger-read.repository.js';
import type { StoredEntry } from './stored-entry.js';

type SequenceRow = Pick<LedgerEntry, 'sequence'>;

/** Enough for a closing's counts, which is all that most reports have to read. */
const COUNTS_AT_ONCE = 4;
/** Bounds the later entries that a jam report searches for its stuck pieces. */
const MAX_FINDS = 1000;

/** Finds a machine's counts and surpluses by indexes of their own, and so reads no sale and no offset. */
@Injectable()
export class RecountsRepository {
  private readonly selectNewestRecount = prepareQuery<Pick<LedgerEntry, 'atMs'>>(
    this.entries
      .createQueryBuilder('entry')
      .select('entry.atMs', 'atMs')
      .where(`entry.machineId = :machineId AND ${hasKind('entry', 'recount')}`)
      .orderBy('entry.sequence', 'DESC')
      .limit(1),
  );
  private readonly selectLastCount = prepareQuery<SequenceRow>(this.lastCountQuery());
  private readonly selectCounts = prepareQuery<SequenceRow>(
    this.sequencesAfter(IS_COUNT).limit(COUNTS_AT_ONCE),
  );
  private readonly selectFinds = prepareQuery<SequenceRow>(
    this.sequencesAfter(IS_FIND).limit(MAX_FINDS),
  );

  constructor(
    @InjectRepository(LedgerEntry) private readonly entries: Repository<LedgerEntry>,
    @InjectRepository(EntryDetails) private readonly details: Repository<EntryDetails>,
    private readonly ledger: LedgerReadRepository,
  ) {}

  /** People's counts after the given entry, oldest first. */
  async *countsAfter(
    tx: Transaction,
    machineId: string,
    after: number,
  ): AsyncGenerator<StoredEntry> {
    yield* this.countsOfFirstRelease(tx, machineId, after);
    for (let last = after; ;) {
      const rows = await this.selectCounts(tx, { machineId, after: last });
      yield* await this.getAll(tx, machineId, rows);
      if (rows.length < COUNTS_AT_ONCE) return;
      last = rows.at(-1)!.sequence;
    }
  }

  /** People's counts that were booked after that time, oldest first. */
  async *countsBookedAfter(
    tx: Transaction,
    machineId: string,
    timeMs: number,
  ): AsyncGenerator<StoredEntry> {
    // Nearly every report comes within seconds, and ends here.
    const [newest] = await this.selectNewestRecount(tx, { machineId });
    if (!newest || newest.atMs <= timeMs) return;
    const [earlier] = await this.selectLastCount(tx, { machineId, timeMs });
    for await (const count of this.countsAfter(tx, machineId, earlier?.sequence ?? 0))
      if (count.atMs > timeMs) yield count;
  }

  /** The implied surpluses, and the payments that drew on the cashbox's books, after the given entry. */
  async findsAfter(tx: Transaction, machineId: string, after: number): Promise<StoredEntry[]> {
    const rows = await this.selectFinds(tx, { machineId, after });
    // A person's note may happen to be that of a surplus.
    return (await this.getAll(tx, machineId, rows)).filter(
      ({ implied, reportedByDevice, refersTo }) => implied || reportedByDevice || refersTo,
    );
  }

  /** They come before all other recounts of their machine. */
  private async *countsOfFirstRelease(
    tx: Transaction,
    machineId: string,
    after: number,
  ): AsyncGenerator<StoredEntry> {
    const range = { machineId, after, last: Number.MAX_SAFE_INTEGER, kind: 'recount' as const };
    for (;;) {
      const [next] = await this.ledger.page(tx, range, 1);
      if (!next || !isCountOfFirstRelease(next)) return;
      yield next;
      range.after = next.sequence;
    }
  }

  private getAll(tx: Transaction, machineId: string, rows: SequenceRow[]): Promise<StoredEntry[]> {
    return Promise.all(
      rows.map(async ({ sequence }) => (await this.ledger.get(tx, machineId, sequence))!),
    );
  }

  private lastCountQuery(): SelectQueryBuilder<EntryDetails> {
    const query = this.sequences(IS_COUNT);
    return query
      .andWhere(`${columnOfSameEntry(query, LedgerEntry, 'atMs')} <= :timeMs`)
      .orderBy('details.sequence', 'DESC')
      .limit(1);
  }

  private sequencesAfter(condition: string): SelectQueryBuilder<EntryDetails> {
    return this.sequences(condition)
      .andWhere('details.sequence > :after')
      .orderBy('details.sequence');
  }

  private sequences(condition: string): SelectQueryBuilder<EntryDetails> {
    return this.details
      .createQueryBuilder('details')
      .select('details.sequence', 'sequence')
      .where(`details.machineId = :machineId AND (${condition})`);
  }
}
