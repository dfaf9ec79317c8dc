import { Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { SequencePath } from '../ledger/ledger.queries.js';
import { CLERKS, ROLES } from '../platform/common/caller.js';
import { Access } from '../platform/http/access.decorator.js';
import { NoBody } from '../platform/http/body.js';
import { Operation } from '../platform/http/operation.decorator.js';
import { BookingQuery } from './booking/booking-query.decorator.js';
import { BookingRoute } from './booking/booking-route.decorator.js';
import type { BookingResult } from './booking/booking.js';
import { ReversalDto, ReversalQuery, ReverseQuery } from './reversals.dto.js';
import { type ReversalContext, ReversalsService } from './reversals.service.js';

@ApiTags('Stock')
@Controller('api/v1')
export class ReversalsController {
  constructor(private readonly reversals: ReversalsService) {}

  @Post('Ledger/:sequence/Reverse')
  @Access(CLERKS)
  @BookingRoute(
    'Undo a load or a withdrawal',
    'The pieces that the machine then holds in that currency.',
    ['ENTRY_NOT_FOUND', 'NOT_REVERSIBLE', 'INSUFFICIENT_STOCK'],
  )
  reverseEntry(
    @Param() { sequence }: SequencePath,
    @BookingQuery(ReverseQuery) context: ReversalContext,
    @NoBody() _body: void,
  ): Promise<BookingResult> {
    return this.reversals.reverse(context, sequence);
  }

  @Get('Ledger/:sequence/Reversal')
  @Access(ROLES)
  @Operation('See whether an entry can be undone, and why not', [
    'MACHINE_NOT_FOUND',
    'ENTRY_NOT_FOUND',
  ])
  @ApiOkResponse({ description: 'The decision of Reverse. Nothing is booked.', type: ReversalDto })
  previewReversal(
    @Param() { sequence }: SequencePath,
    @Query() query: ReversalQuery,
  ): Promise<ReversalDto> {
    return this.reversals.preview(query, sequence);
  }
}
