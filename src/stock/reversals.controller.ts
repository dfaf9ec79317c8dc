import { Controller, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Booking } from '../ledger/entry.js';
import { SequencePath } from '../ledger/ledger.queries.js';
import { Access, CLERKS } from '../platform/http/access.decorator.js';
import { NoBody } from '../platform/http/body.js';
import { ReasonQuery } from '../platform/http/queries.js';
import { BooksEntry } from './booking/booking-route.decorator.js';
import { type Sender, SenderOf } from './booking/requester.decorator.js';
import { ReversalsService } from './reversals.service.js';

@ApiTags('Stock')
@Controller('api/v1')
export class ReversalsController {
  constructor(private readonly reversals: ReversalsService) {}

  @Post('Ledger/:sequence/Reverse')
  @Access(CLERKS)
  @BooksEntry(
    'Undo a load or a withdrawal',
    'The pieces that the machine then holds in that currency.',
    ['ENTRY_NOT_FOUND', 'NOT_REVERSIBLE', 'INSUFFICIENT_STOCK'],
  )
  reverseEntry(
    @Param() { sequence }: SequencePath,
    @Query() { machine: machineId, note }: ReasonQuery,
    @SenderOf() sender: Sender,
    @NoBody() _body: void,
  ): Promise<Booking> {
    return this.reversals.reverse({ machineId, ...sender, note }, sequence);
  }
}
