import { Injectable } from '@nestjs/common';
import { FleetService } from '../../fleet/fleet.service.js';
import { LedgerService } from '../../ledger/ledger.service.js';
import type { MachineFilter } from '../../machines/machines.repository.js';
import type { Caller } from '../../platform/common/caller.js';
import { LongRead } from '../../platform/database/long-read.js';
import { type Page, toPage } from '../../platform/formats/page.js';
import { MachineSummaryDto, SummariesQuery, type SummaryPageDto } from './overview.dto.js';

/** A page ends after this time, well before a client would give up. */
const PAGE_MS = 2000;

@Injectable()
export class SummariesService {
  constructor(
    private readonly fleet: FleetService,
    private readonly ledger: LedgerService,
  ) {}

  async page(
    query: SummariesQuery,
    caller: Caller,
    longRead: LongRead,
  ): Promise<Page<SummaryPageDto>> {
    const slices = this.each(query, await this.fleet.filterFor(query, caller), longRead);
    return toPage('summaries', slices, {
      limit: query.limit,
      toDto: (summary) => summary,
      cursorOf: ({ id }) => id,
      maxMs: PAGE_MS,
    });
  }

  private async *each(
    { after, from, to }: SummariesQuery,
    filter: MachineFilter,
    longRead: LongRead,
  ): AsyncGenerator<MachineSummaryDto[]> {
    for await (const slice of this.fleet.slices(longRead, filter, after)) {
      for (const { id, name } of slice.map(({ machine }) => machine)) {
        yield [{ id, name, ...(await this.ledger.summary({ machine: id, from, to }, longRead)) }];
      }
    }
  }
}
