import { Injectable, StreamableFile } from '@nestjs/common';
import { FleetService } from '../../fleet/fleet.service.js';
import { LedgerService } from '../../ledger/ledger.service.js';
import type { MachineFilter } from '../../machines/machines.repository.js';
import { LongRead } from '../../platform/database/long-read.js';
import { UnitOfWork } from '../../platform/database/unit-of-work.js';
import type { Caller } from '../../platform/http/caller.js';
import { jsonPage } from '../../platform/http/json-page.js';
import { MachineSummaryDto, SummariesQuery } from './overview.dto.js';

/** Well within what a client waits, however long each machine's period is. */
const PAGE_MS = 2000;

@Injectable()
export class SummariesService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly fleet: FleetService,
    private readonly ledger: LedgerService,
  ) {}

  async page(query: SummariesQuery, caller: Caller, ended: AbortSignal): Promise<StreamableFile> {
    const summaries = this.each(
      query,
      await this.fleet.filterFor(query, caller),
      this.unitOfWork.longRead(ended),
    );
    return jsonPage(
      'summaries',
      summaries,
      query.limit,
      { item: (summary) => summary, next: ({ id }) => id },
      PAGE_MS,
    );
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
