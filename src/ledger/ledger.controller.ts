import { Controller, Get, Query, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Readable } from 'node:stream';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { Operation } from '../platform/http/operation.decorator.js';
import { RequestEnded } from '../platform/http/request-ended.decorator.js';
import { CSV_COLUMNS } from './ledger-csv.js';
import { LedgerPageDto } from './ledger.dto.js';
import { ExportQuery, LedgerPageQuery, PeriodQuery } from './ledger.queries.js';
import { LedgerService } from './ledger.service.js';
import { SummaryDto } from './summary.dto.js';

@ApiTags('Reports')
@Controller('api/v1')
export class LedgerController {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly ledger: LedgerService,
  ) {}

  @Get('Ledger')
  @Operation(
    'Read the ledger',
    { description: 'A page, in the order asked for.', type: LedgerPageDto },
    ['MACHINE_NOT_FOUND'],
  )
  getLedger(
    @Query() query: LedgerPageQuery,
    @RequestEnded() ended: AbortSignal,
  ): Promise<StreamableFile> {
    return this.ledger.page(query, ended);
  }

  @Get('Ledger/Export')
  @Operation(
    'Export the ledger as CSV',
    {
      description: 'A row for each denomination moved.',
      content: {
        'text/csv': {
          schema: { type: 'string', format: 'binary', example: CSV_COLUMNS.join(',') },
        },
      },
      headers: {
        'Content-Disposition': {
          description: 'Names the file after the machine.',
          schema: { type: 'string', example: 'attachment; filename="ledger-default.csv"' },
        },
      },
    },
    ['MACHINE_NOT_FOUND'],
  )
  async exportLedger(
    @Query() query: ExportQuery,
    @RequestEnded() ended: AbortSignal,
  ): Promise<StreamableFile> {
    return csvFile(`ledger-${query.machine}.csv`, await this.ledger.export(query, ended));
  }

  @Get('Ledger/Summary')
  @Operation('Sum up a period', { description: 'The closing report.', type: SummaryDto }, [
    'MACHINE_NOT_FOUND',
  ])
  getSummary(@Query() query: PeriodQuery, @RequestEnded() ended: AbortSignal): Promise<SummaryDto> {
    return this.ledger.summary(query, this.unitOfWork.longRead(ended));
  }
}

function csvFile(name: string, content: Readable): StreamableFile {
  return new StreamableFile(content, {
    type: 'text/csv; charset=utf-8',
    disposition: `attachment; filename="${name}"`,
  });
}
