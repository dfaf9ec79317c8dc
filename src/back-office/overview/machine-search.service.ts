import { Injectable } from '@nestjs/common';
import { CurrenciesService } from '../../money/currencies.service.js';
import { LongRead, SLICE_SIZE } from '../../platform/database/long-read.js';
import { OverviewRepository, type OverviewRow } from './overview.repository.js';

/** A search index is reused for this many times its build time, which bounds the share spent building. */
const REUSE_FACTOR = 10;

type SearchIndex = (OverviewRow & { searchText: string; sortKey: string })[];

/** Searches all machines by id and name, through an index in memory. */
@Injectable()
export class MachineSearchService {
  private latest: { searchIndex: SearchIndex; untilMs: number } | undefined;

  constructor(
    private readonly rows: OverviewRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  /** Returns the machines whose id or name contains the text, ignoring case and accents. */
  async matching(
    text: string,
    stores: readonly string[] | null,
    longRead: LongRead,
  ): Promise<SearchIndex> {
    const term = searchable(text.trim());
    const index = await this.searchIndex(stores, longRead);
    return index.filter(({ searchText }) => searchText.includes(term));
  }

  private async searchIndex(
    stores: readonly string[] | null,
    longRead: LongRead,
  ): Promise<SearchIndex> {
    const startMs = performance.now();
    if (!stores && this.latest && startMs < this.latest.untilMs) return this.latest.searchIndex;
    const searchIndex: SearchIndex = [];
    const slices = longRead.slices<OverviewRow>(SLICE_SIZE.scanned, (tx, previous, size) =>
      this.rows.page(tx, this.currencies.default, stores, previous?.id ?? '', size),
    );
    for await (const slice of slices) {
      for (const row of slice) {
        // Padding the numbers sorts lane-2 before lane-10.
        const sortKey = row.id.replace(/\d+/g, (digits) => digits.padStart(10, '0'));
        const searchText = searchable(`${row.id}\n${row.name ?? ''}`);
        searchIndex.push({ ...row, sortKey, searchText });
      }
    }
    const endMs = performance.now();
    // Only the index of a whole large fleet is cached. Smaller ones are cheap enough to read each time.
    if (!stores && searchIndex.length > SLICE_SIZE.scanned)
      this.latest = { searchIndex, untilMs: endMs + REUSE_FACTOR * (endMs - startMs) };
    return searchIndex;
  }
}

function searchable(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
