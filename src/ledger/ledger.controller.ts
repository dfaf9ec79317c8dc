import { Controller, Get, Query, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { Access, ROLES } from '../platform/http/access.decorator.js';
import { csvFile, csvReply } from '../platform/http/csv-file.js';
import { RequestEnded } from '../platform/http/long-read.decorator.js';
import { Operation } from '../platform/http/operation.decorator.js';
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
  @Access(ROLES)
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
  @Access(ROLES)
  @Operation(
    'Export the ledger as CSV',
    csvReply('A row for each denomination moved.', CSV_COLUMNS, 'ledger-default.csv'),
    ['MACHINE_NOT_FOUND'],
  )
  async exportLedger(
    @Query() query: ExportQuery,
    @RequestEnded() ended: AbortSignal,
  ): Promise<StreamableFile> {
    return csvFile(`ledger-${query.machine}.csv`, await this.ledger.export(query, ended));
  }

  @Get('Ledger/Summary')
  @Access(ROLES)
  @Operation('Sum up a period', { description: 'The closing report.', type: SummaryDto }, [
    'MACHINE_NOT_FOUND',
  ])
  getSummary(@Query() query: PeriodQuery, @RequestEnded() ended: AbortSignal): Promise<SummaryDto> {
    return this.ledger.summary(query, this.unitOfWork.longRead(ended));
  }
}
