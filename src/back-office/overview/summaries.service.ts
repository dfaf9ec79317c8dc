import { Injectable, StreamableFile } from '@nestjs/common';
import { FleetService } from '../../setup/fleet.service.js';
import { jsonPage } from '../../platform/http/json-page.js';
import { LedgerService } from '../../ledger/ledger.service.js';
import { MachineSummaryDto, SummariesQuery } from './overview.dto.js';

@Injectable()
export class SummariesService {
  constructor(
    private readonly fleet: FleetService,
    private readonly ledger: LedgerService,
  ) {}

  page(query: SummariesQuery, abandoned: AbortSignal): Promise<StreamableFile> {
    return jsonPage('summaries', this.each(query, abandoned), query.limit, {
      item: (summary) => summary,
      next: ({ id }) => id,
    });
  }

  private async *each(
    { after, from, to }: SummariesQuery,
    abandoned: AbortSignal,
  ): AsyncGenerator<MachineSummaryDto[]> {
    for await (const slice of this.fleet.walk(after, abandoned)) {
      for (const { id, name } of slice.map(({ machine }) => machine)) {
        yield [{ id, name, ...(await this.ledger.summary({ machine: id, from, to }, abandoned)) }];
      }
    }
  }
}
