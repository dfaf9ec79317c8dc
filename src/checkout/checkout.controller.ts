import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiBody } from '@nestjs/swagger';
import type { RefusalCode } from '../common/refusal.js';
import { Access } from '../http/access.decorator.js';
import { Operation } from '../http/operation.decorator.js';
import { MachineQuery } from '../http/queries.js';
import { BooksEntry, CASH_REFUSALS } from '../ledger/books-entry.decorator.js';
import type { Booking } from '../ledger/entry.js';
import { IdempotencyKey } from '../ledger/idempotency-key.decorator.js';
import { AcceptedPiecesService } from './accepted-pieces.service.js';
import { AcceptedPiecesQuery, PaymentDto, QuoteDto } from './checkout.dto.js';
import { CheckoutService } from './checkout.service.js';
import { PaymentPipe } from './payment.pipe.js';
import type { Payment } from './sale.js';

const SALE_REFUSALS: RefusalCode[] = ['CHANGE_UNAVAILABLE', 'PRICE_NOT_COVERED', 'NEGATIVE_PRICE'];

const PAYMENT_BODY = ApiBody({
  type: PaymentDto,
  examples: {
    forints: { value: { inserted: { 500: 1, 1000: 3 }, price: 3200 } },
    euros: { value: { inserted: { 10: 1 }, price: 4140, currency: 'EUR' } },
  },
});

@Controller('api/v1')
export class CheckoutController {
  constructor(
    private readonly checkouts: CheckoutService,
    private readonly accepted: AcceptedPiecesService,
  ) {}

  @Post('Checkout')
  @Access('machine')
  @BooksEntry(
    'Take a payment and give change',
    'The change, in the default currency.',
    SALE_REFUSALS,
  )
  @PAYMENT_BODY
  checkout(
    @Query() { machine }: MachineQuery,
    @Body(PaymentPipe) payment: Payment,
    @IdempotencyKey() key: string | null,
  ): Promise<Booking> {
    return this.checkouts.checkout(machine, payment, key);
  }

  @Post('Checkout/Quote')
  @Access('machine')
  @Operation(
    'See what a checkout would do',
    { description: 'Nothing has moved.', type: QuoteDto },
    [...SALE_REFUSALS, ...CASH_REFUSALS],
  )
  @PAYMENT_BODY
  quote(
    @Query() { machine }: MachineQuery,
    @Body(PaymentPipe) payment: Payment,
  ): Promise<QuoteDto> {
    return this.checkouts.quote(machine, payment);
  }

  @Get('BlockedBills')
  @Access('machine')
  @Operation(
    'List the denominations that are accepted now',
    {
      description: 'Despite the name of the route, the accepted denominations, ascending.',
      schema: { type: 'array', items: { type: 'number' }, example: [5, 10, 20] },
    },
    ['MACHINE_NOT_FOUND', 'CURRENCY_NOT_ACCEPTED', 'NEGATIVE_PRICE', 'LIMIT_EXCEEDED'],
  )
  getBlockedBills(@Query() { machine, price, currency }: AcceptedPiecesQuery): Promise<number[]> {
    return this.accepted.list(machine, price, currency);
  }
}
