import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiBody, ApiOkResponse } from '@nestjs/swagger';
import { CashBody, DenominationPipe } from '../money/denomination.pipe.js';
import type { Cash, PiecesJson } from '../money/pieces.js';
import { piecesSchema } from '../money/pieces.schema.js';
import { CLERKS, ROLES } from '../platform/common/caller.js';
import { Access } from '../platform/http/access.decorator.js';
import { DtoPipe } from '../platform/http/dto.pipe.js';
import { Operation } from '../platform/http/operation.decorator.js';
import { BookingQuery } from './booking/booking-query.decorator.js';
import { BookingRoute } from './booking/booking-route.decorator.js';
import type { BookingContext, BookingResult } from './booking/booking.js';
import { type Refill, RefillPipe } from './refill.pipe.js';
import { LastSequenceQuery, RefillDto, StockBookingQuery, StockQuery } from './stock.dto.js';
import { type StockBookingContext, StockService } from './stock.service.js';

const HELD = 'The pieces that the machine holds in this currency, at the place if one is named.';

@Controller('api/v1/Stock')
export class StockController {
  constructor(private readonly stock: StockService) {}

  @Get()
  @Access(['kiosk', ...ROLES])
  @Operation('Read the stock', ['MACHINE_NOT_FOUND', 'CURRENCY_NOT_ACCEPTED'])
  @ApiOkResponse({ description: HELD, schema: piecesSchema(HELD, { 100: 1, 200: 1 }) })
  getStock(@Query() { machine, currency, place }: StockQuery): Promise<PiecesJson> {
    return this.stock.read(machine, currency, place);
  }

  @Post()
  @Access(CLERKS)
  @BookingRoute('Load pieces into the machine', HELD, ['INSUFFICIENT_STOCK', 'CASH_MOVED'])
  @ApiBody({ schema: piecesSchema('The pieces to add.', { 100: 1, 200: 1 }) })
  loadStock(
    @BookingQuery(StockBookingQuery) context: StockBookingContext,
    @CashBody(DenominationPipe('added')) cash: Cash,
  ): Promise<BookingResult> {
    return this.stock.load(context, cash);
  }

  @Post('Withdraw')
  @Access(CLERKS)
  @BookingRoute('Take pieces out of the machine', HELD, ['INSUFFICIENT_STOCK', 'CASH_MOVED'])
  @ApiBody({ schema: piecesSchema('The pieces to take out.', { 1000: 1 }) })
  withdrawStock(
    @BookingQuery(StockBookingQuery) context: StockBookingContext,
    @CashBody(DenominationPipe('withdrawn')) cash: Cash,
  ): Promise<BookingResult> {
    return this.stock.withdraw(context, cash);
  }

  @Post('Recount')
  @Access(CLERKS)
  @BookingRoute('Set the stock to what was counted', HELD, ['CASH_MOVED'])
  @ApiBody({
    schema: piecesSchema('All pieces that are there; a missing denomination is 0.', {
      500: 1,
      1000: 2,
    }),
  })
  recountStock(
    @BookingQuery(StockBookingQuery) context: StockBookingContext,
    @CashBody(DenominationPipe('counted')) cash: Cash,
  ): Promise<BookingResult> {
    return this.stock.recount(context, cash);
  }

  @Post('Refill')
  @Access(CLERKS)
  @BookingRoute(
    'Withdraw and load in one go',
    'The pieces that the machine holds in the default currency.',
    ['INSUFFICIENT_STOCK', 'CASH_MOVED'],
  )
  @ApiBody({ type: RefillDto, examples: { coins: { value: { load: { 100: 1 }, withdraw: {} } } } })
  refillStock(
    @BookingQuery(LastSequenceQuery) context: BookingContext,
    @Body(new DtoPipe(RefillDto), RefillPipe) refill: Refill,
  ): Promise<BookingResult> {
    return this.stock.refill(context, refill);
  }
}
