import { Controller, Get, Query, StreamableFile } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { ROLES } from '../platform/common/caller.js';
import { LongRead } from '../platform/database/long-read.js';
import type { Page } from '../platform/formats/page.js';
import { Access } from '../platform/http/access.decorator.js';
import { csvFile, csvReply } from '../platform/http/csv-file.js';
import { CurrentLongRead } from '../platform/http/long-read.decorator.js';
import { Operation } from '../platform/http/operation.decorator.js';
import { CSV_COLUMNS } from './ledger-csv.js';
import { LedgerPageDto } from './ledger.dto.js';
import { ExportQuery, LedgerPageQuery, PeriodQuery } from './ledger.queries.js';
import { LedgerService } from './ledger.service.js';
import { SummaryDto } from './summary.dto.js';

@ApiTags('Reports')
@Controller('api/v1')
export class LedgerController {
  constructor(private readonly ledger: LedgerService) {}

  @Get('Ledger')
  @Access(ROLES)
  @Operation('Read the ledger', ['MACHINE_NOT_FOUND'])
  @ApiOkResponse({ description: 'A page, in the order asked for.', type: LedgerPageDto })
  getLedger(
    @Query() query: LedgerPageQuery,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<Page<LedgerPageDto>> {
    return this.ledger.page(query, longRead);
  }

  @Get('Ledger/Export')
  @Access(ROLES)
  @Operation('Export the ledger as CSV', ['MACHINE_NOT_FOUND'])
  @ApiOkResponse(csvReply('A row for each denomination moved.', CSV_COLUMNS, 'ledger-default.csv'))
  async exportLedger(
    @Query() query: ExportQuery,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<StreamableFile> {
    return csvFile(`ledger-${query.machine}.csv`, await this.ledger.export(query, longRead));
  }

  @Get('Ledger/Summary')
  @Access(ROLES)
  @Operation('Sum up a period', ['MACHINE_NOT_FOUND'])
  @ApiOkResponse({ description: 'The closing report.', type: SummaryDto })
  getSummary(
    @Query() query: PeriodQuery,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<SummaryDto> {
    return this.ledger.summary(query, longRead);
  }
}
