import { Injectable } from '@nestjs/common';
import { CurrenciesService } from '../../money/currencies.service.js';
import { LongRead, SLICE_SIZE } from '../../platform/database/long-read.js';
import { OverviewRepository, type OverviewRow } from './overview.repository.js';

/** A survey is used for this many times as long as it took, so that it never takes much of the time. */
const REUSE = 10;

type SearchIndex = (OverviewRow & { searchText: string; sortKey: string })[];

/** A glance at every machine. */
@Injectable()
export class MachineSearchService {
  private latest: { searchIndex: SearchIndex; untilMs: number } | undefined;

  constructor(
    private readonly rows: OverviewRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  /** Those whose id or name holds the text, whatever the case and accents. */
  async matching(
    text: string,
    stores: readonly string[] | null,
    longRead: LongRead,
  ): Promise<SearchIndex> {
    const term = searchable(text.trim());
    return (await this.searchIndex(stores, longRead)).filter(({ searchText }) =>
      searchText.includes(term),
    );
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
        // So that lane-2 stands before lane-10.
        const sortKey = row.id.replace(/\d+/g, (digits) => digits.padStart(10, '0'));
        searchIndex.push({
          ...row,
          sortKey,
          searchText: searchable(`${row.id}\n${row.name ?? ''}`),
        });
      }
    }
    const endMs = performance.now();
    // A shop's few machines, and those of some stores, are read afresh each time.
    if (!stores && searchIndex.length > SLICE_SIZE.scanned)
      this.latest = { searchIndex, untilMs: endMs + REUSE * (endMs - startMs) };
    return searchIndex;
  }
}

function searchable(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
