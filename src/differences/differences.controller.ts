import { Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ApiBody, ApiOkResponse } from '@nestjs/swagger';
import { SequencePath } from '../ledger/ledger.queries.js';
import { CashBody, DenominationPipe } from '../money/denomination.pipe.js';
import type { Cash } from '../money/pieces.js';
import { piecesSchema } from '../money/pieces.schema.js';
import { forbidden } from '../platform/common/app-error.js';
import { CLERKS, ROLES } from '../platform/common/caller.js';
import { LongRead } from '../platform/database/long-read.js';
import type { Page } from '../platform/formats/page.js';
import { Access } from '../platform/http/access.decorator.js';
import { CurrentLongRead } from '../platform/http/long-read.decorator.js';
import { Operation } from '../platform/http/operation.decorator.js';
import { MachineQuery, NoteQuery, SequencePageQuery } from '../platform/http/queries.js';
import { BookingQuery } from '../stock/booking/booking-query.decorator.js';
import { BookingRoute } from '../stock/booking/booking-route.decorator.js';
import type { BookingContext, BookingResult } from '../stock/booking/booking.js';
import { DifferencePageDto, OwedDto } from './differences.dto.js';
import { DifferencesService } from './differences.service.js';

@Controller('api/v1')
export class DifferencesController {
  constructor(private readonly differences: DifferencesService) {}

  @Post('Ledger/:sequence/Dispensed')
  @Access(['kiosk'])
  @BookingRoute(
    'Report what really came out, after a jam',
    'What is still owed for that entry. Nothing is booked if the books say the same already.',
    ['ENTRY_NOT_FOUND', 'ALREADY_REPORTED'],
    { type: OwedDto, mayBookNothing: true },
  )
  @ApiBody({ schema: piecesSchema('The pieces that came out.', { 200: 1 }) })
  reportDispensed(
    @Param() { sequence }: SequencePath,
    @BookingQuery(MachineQuery) context: BookingContext,
    @CashBody(DenominationPipe('reported')) dispensed: Cash,
  ): Promise<BookingResult> {
    return this.differences.report(context, sequence, dispensed);
  }

  @Get('Differences')
  @Access(ROLES)
  @Operation('List the open differences', ['MACHINE_NOT_FOUND'])
  @ApiOkResponse({ description: 'A page, oldest first.', type: DifferencePageDto })
  listDifferences(
    @Query() query: SequencePageQuery,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<Page<DifferencePageDto>> {
    return this.differences.page(query, longRead);
  }

  @Post('Differences/:sequence/Settle')
  @Access(CLERKS)
  @BookingRoute('Settle a difference', 'The pieces that were paid for it.', ['NOT_OPEN'])
  @ApiBody({
    schema: piecesSchema(
      "What was paid from this machine, in the difference's currency. `{}` closes it as paid elsewhere or written off.",
      { 100: 1 },
    ),
  })
  settleDifference(
    @Param() { sequence }: SequencePath,
    @BookingQuery(NoteQuery) context: BookingContext,
    @CashBody(DenominationPipe('added')) paid: Cash,
  ): Promise<BookingResult> {
    if (context.role === 'clerk' && paid.pieces.size === 0)
      throw forbidden('Only a manager may close a difference without paying it.');
    return this.differences.settle(context, sequence, paid);
  }
}
