import { Body, Controller, Post } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { CLERKS } from '../platform/common/caller.js';
import { Access } from '../platform/http/access.decorator.js';
import { DtoPipe } from '../platform/http/dto.pipe.js';
import { AdjustmentDto } from '../stock/adjustment.dto.js';
import type { Adjustment } from '../stock/adjustment.js';
import { AdjustmentPipe } from '../stock/adjustment.pipe.js';
import { BookingQuery } from '../stock/booking/booking-query.decorator.js';
import { BookingRoute } from '../stock/booking/booking-route.decorator.js';
import type { BookingContext, BookingResult } from '../stock/booking/booking.js';
import { LastSequenceQuery } from '../stock/stock.dto.js';
import { AdjustService } from './adjust.service.js';
import { MachineDto } from './machines.dto.js';

@ApiTags('Stock')
@Controller('api/v1/Stock')
export class AdjustController {
  constructor(private readonly adjustments: AdjustService) {}

  @Post('Adjust')
  @Access(CLERKS)
  @BookingRoute(
    'Count, take out and load, all or none, without closing',
    'The machine afterwards.',
    ['INSUFFICIENT_STOCK', 'CASH_MOVED'],
    { type: MachineDto },
  )
  @ApiBody({
    type: AdjustmentDto,
    examples: { bag: { value: { load: { HUF: { 100: 50 }, EUR: { 5: 2 } } } } },
  })
  adjustStock(
    @BookingQuery(LastSequenceQuery) context: BookingContext,
    @Body(new DtoPipe(AdjustmentDto), AdjustmentPipe) adjustment: Adjustment,
  ): Promise<BookingResult> {
    return this.adjustments.adjust(context, adjustment);
  }
}
