import { Controller, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { SequencePath } from '../ledger/ledger.queries.js';
import { CLERKS } from '../platform/common/caller.js';
import { Access } from '../platform/http/access.decorator.js';
import { NoBody } from '../platform/http/body.js';
import { RequiredNoteQuery } from '../platform/http/queries.js';
import { BookingQuery } from './booking/booking-query.decorator.js';
import { BookingRoute } from './booking/booking-route.decorator.js';
import type { BookingContext, BookingResult } from './booking/booking.js';
import { ReversalsService } from './reversals.service.js';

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
    @BookingQuery(RequiredNoteQuery) context: BookingContext,
    @NoBody() _body: void,
  ): Promise<BookingResult> {
    return this.reversals.reverse(context, sequence);
  }
}
