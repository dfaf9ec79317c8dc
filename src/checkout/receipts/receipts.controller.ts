import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { type Caller, ROLES } from '../../platform/common/caller.js';
import { Access } from '../../platform/http/access.decorator.js';
import { CurrentCaller } from '../../platform/http/caller.decorator.js';
import { Operation } from '../../platform/http/operation.decorator.js';
import { ReceiptDto, ReceiptQuery } from './receipts.dto.js';
import { ReceiptsService } from './receipts.service.js';

@ApiTags('Receipts')
@Controller('api/v1/Receipts')
export class ReceiptsController {
  constructor(private readonly receipts: ReceiptsService) {}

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
}
