import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { StorePath } from '../../fleet/stores.dto.js';
import { ROLES } from '../../platform/common/caller.js';
import { LongRead } from '../../platform/database/long-read.js';
import { Access } from '../../platform/http/access.decorator.js';
import { CurrentLongRead } from '../../platform/http/long-read.decorator.js';
import { Operation } from '../../platform/http/operation.decorator.js';
import { ChangeOrderDto, ChangeOrderQuery } from './change-order.dto.js';
import { ChangeOrderService } from './change-order.service.js';

@ApiTags('Stores')
@Controller('api/v1/Stores')
export class ChangeOrderController {
  constructor(private readonly orders: ChangeOrderService) {}

  @Get(':id/ChangeOrder')
  @Access(ROLES, 'store')
  @Operation('Plan what to order from the bank', ['STORE_NOT_FOUND', 'NOT_ENOUGH_HISTORY'])
  @ApiOkResponse({
    description: "From the store's last eight weeks, in the default currency.",
    type: ChangeOrderDto,
  })
  getChangeOrder(
    @Param() { id }: StorePath,
    @Query() { days }: ChangeOrderQuery,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<ChangeOrderDto> {
    return this.orders.plan(id, days, longRead);
  }
}
