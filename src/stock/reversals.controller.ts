import { Controller, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { BooksEntry } from '../ledger/books-entry.decorator.js';
import type { Booking } from '../ledger/entry.js';
import { IdempotencyKey } from '../ledger/idempotency-key.decorator.js';
import { SequencePath } from '../ledger/ledger.queries.js';
import { NoBody } from '../platform/http/body.js';
import { ReasonQuery } from '../platform/http/queries.js';
import { ReversalsService } from './reversals.service.js';

@ApiTags('Stock')
@Controller('api/v1')
export class ReversalsController {
  constructor(private readonly reversals: ReversalsService) {}

  @Post('Ledger/:sequence/Reverse')
  @BooksEntry(
    'Undo a load or a withdrawal',
    'The pieces that the machine then holds in that currency.',
    ['ENTRY_NOT_FOUND', 'NOT_REVERSIBLE', 'INSUFFICIENT_STOCK'],
  )
  reverseEntry(
    @Param() { sequence }: SequencePath,
    @Query() { machine: machineId, note }: ReasonQuery,
    @IdempotencyKey() idempotencyKey: string | null,
    @NoBody() _body: void,
  ): Promise<Booking> {
    return this.reversals.reverse({ machineId, idempotencyKey, note }, sequence);
  }
}
