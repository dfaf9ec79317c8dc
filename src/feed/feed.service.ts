import { Injectable } from '@nestjs/common';
import { toClosingDto } from '../closings/closing.dto.js';
import { ClosingsRepository } from '../closings/closings.repository.js';
import { LedgerReadRepository } from '../ledger/ledger-read.repository.js';
import { toEntryDto } from '../ledger/ledger.dto.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { invalidRequest } from '../platform/common/app-error.js';
import { type LongRead, SLICE_SIZE } from '../platform/database/long-read.js';
import type { Transaction } from '../platform/database/transaction.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { type Page, toPage } from '../platform/formats/page.js';
import type { FeedSpan } from './feed-span.entity.js';
import type { FeedItemDto, FeedPageDto, FeedQuery } from './feed.dto.js';
import { FeedRepository, MACHINES_PER_GROUP } from './feed.repository.js';
import { entriesWithin, numberAfter } from './spans.js';

/**
 * Entries get their positions when somebody reads, so a sale does nothing for the feed. Each machine's
 * ledger is gapless and in commit order, so a commit that lands late only gets a later position.
 */
@Injectable()
export class FeedService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly feed: FeedRepository,
    private readonly machines: MachinesRepository,
    private readonly entries: LedgerReadRepository,
    private readonly closings: ClosingsRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  async page({ after, limit }: FeedQuery, longRead: LongRead): Promise<Page<FeedPageDto>> {
    const numbered = await this.end();
    // This comes before the numbering, which would hide from a reader that a restore has lost positions.
    if (numbered > 0) checkNotBeyond(numbered, after);
    if (after + limit >= numbered) await this.numberNewEntries(longRead);
    if (numbered === 0) checkNotBeyond(await this.end(), after);

    const slices = longRead.slices<FeedItemDto>(SLICE_SIZE.formatted, (tx, previous, size) =>
      this.itemsAfter(tx, previous?.position ?? after, size),
    );
    return toPage('items', slices, {
      limit,
      toDto: (item) => item,
      cursorOf: ({ position }) => position,
    });
  }

  private end(): Promise<number> {
    return this.unitOfWork.read((tx) => this.feed.end(tx));
  }

  /** Looks before it locks, so that a poll which finds nothing writes nothing. */
  private async numberNewEntries(longRead: LongRead): Promise<void> {
    for (let after = '', isFull = true; isFull;) {
      const group = await longRead.read((tx) => this.feed.group(tx, after));
      if (group.behind > 0) await this.numberGroup(after);
      [after, isFull] = [group.lastId, group.size === MACHINES_PER_GROUP];
    }
  }

  private numberGroup(after: string): Promise<void> {
    return this.unitOfWork.writeUnshared('the feed', async (tx) => {
      await this.feed.lock(tx);
      const [end, unnumbered] = await Promise.all([
        this.feed.end(tx),
        this.feed.unnumbered(tx, after),
      ]);
      this.feed.append(tx, numberAfter(end, unnumbered));
    });
  }

  private async itemsAfter(tx: Transaction, after: number, size: number): Promise<FeedItemDto[]> {
    const last = after + size;
    const spans = await this.feed.covering(tx, after, last);
    return (await Promise.all(spans.map((span) => this.itemsOf(tx, span, after, last)))).flat();
  }

  private async itemsOf(
    tx: Transaction,
    span: FeedSpan,
    after: number,
    last: number,
  ): Promise<FeedItemDto[]> {
    const [machine, entries] = await Promise.all([
      this.machines.get(tx, span.machineId),
      this.entries.page(tx, entriesWithin(span, after, last), SLICE_SIZE.formatted),
    ]);
    return Promise.all(
      entries.map(async (entry) => {
        const closing = await this.closings.endingWith(tx, entry);
        return {
          position: span.firstPosition + entry.sequence - span.firstSequence,
          machine: machine.id,
          entry: toEntryDto(entry, machine, this.currencies.default.code),
          closing: closing && toClosingDto(closing),
        };
      }),
    );
  }
}

function checkNotBeyond(end: number, after: number): void {
  if (after <= end) return;
  throw invalidRequest(
    `after is ${after}, but no position above ${end} has been given out. ` +
      'If the books were restored, drop what was read, and start again from 0.',
    'BEYOND_END',
    { after, end },
  );
}
