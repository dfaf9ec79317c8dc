import { Controller, Get, Query, type StreamableFile } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { type Caller, ROLES } from '../../platform/common/caller.js';
import type { LongRead } from '../../platform/database/long-read.js';
import { Access } from '../../platform/http/access.decorator.js';
import { CurrentCaller } from '../../platform/http/caller.decorator.js';
import { csvFile, csvReply } from '../../platform/http/csv-file.js';
import { CurrentLongRead } from '../../platform/http/long-read.decorator.js';
import { Operation } from '../../platform/http/operation.decorator.js';
import { RECEIPT_COLUMNS } from './receipts-csv.js';
import { ReceiptsExportService } from './receipts-export.service.js';
import { ReceiptDto, ReceiptQuery, ReceiptsExportQuery } from './receipts.dto.js';
import { ReceiptsService } from './receipts.service.js';

@ApiTags('Receipts')
@Controller('api/v1/Receipts')
export class ReceiptsController {
  constructor(
    private readonly receipts: ReceiptsService,
    private readonly exporter: ReceiptsExportService,
  ) {}

  @Get()
  @Access(ROLES, 'store')
  @Operation('See what a receipt has paid and got back', [])
  @ApiOkResponse({ description: 'An unknown receipt has zeros.', type: ReceiptDto })
  getReceipt(
    @Query() { receipt }: ReceiptQuery,
    @CurrentCaller() caller: Caller,
  ): Promise<ReceiptDto> {
    return this.receipts.find(receipt, caller);
  }

  @Get('Export')
  @Access(ROLES, 'closing')
  @Operation('Export the payments as CSV, to hold against the POS', [
    'MACHINE_NOT_FOUND',
    'STORE_NOT_FOUND',
  ])
  @ApiOkResponse(
    csvReply('A row for each sale, cancel and payout.', RECEIPT_COLUMNS, 'receipts.csv'),
  )
  async exportReceipts(
    @Query() query: ReceiptsExportQuery,
    @CurrentCaller() caller: Caller,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<StreamableFile> {
    return csvFile('receipts.csv', await this.exporter.export(query, caller, longRead));
  }
}
