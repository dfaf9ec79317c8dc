import { Controller, Get, Post, Query } from '@nestjs/common';
import { ApiBody, ApiOkResponse } from '@nestjs/swagger';
import type { ErrorCode } from '../platform/common/app-error.js';
import type { Caller } from '../platform/common/caller.js';
import type { Amount } from '../platform/common/units.js';
import { Access } from '../platform/http/access.decorator.js';
import { CurrentCaller } from '../platform/http/caller.decorator.js';
import { Operation } from '../platform/http/operation.decorator.js';
import { BookingQuery } from '../stock/booking/booking-query.decorator.js';
import { BookingRoute, CASH_ERRORS } from '../stock/booking/booking-route.decorator.js';
import type { BookingContext, BookingResult } from '../stock/booking/booking.js';
import { AcceptedPiecesService } from './accepted-pieces.service.js';
import {
  AcceptedPiecesQuery,
  CancelRequestDto,
  CheckoutQuery,
  PaymentDto,
  PayoutQuery,
  PayoutQuoteDto,
  PayoutRequestDto,
  QuoteDto,
} from './checkout.dto.js';
import {
  CancelPipe,
  CheckoutBody,
  PaymentPipe,
  PayoutPipe,
  WithoutPipe,
} from './checkout.pipes.js';
import { CheckoutService } from './checkout.service.js';
import type { CustomerCash, Payment, Payout } from './payment.js';

const SALE_ERRORS: ErrorCode[] = ['CHANGE_UNAVAILABLE', 'PRICE_NOT_COVERED', 'NEGATIVE_PRICE'];

const ApiPaymentBody = (): MethodDecorator =>
  ApiBody({
    type: PaymentDto,
    examples: {
      forints: { value: { inserted: { 500: 1, 1000: 3 }, price: 3200 } },
      euros: { value: { inserted: { 10: 1 }, price: 4140, currency: 'EUR' } },
    },
  });

const ApiPayoutBody = (): MethodDecorator =>
  ApiBody({ type: PayoutRequestDto, examples: { refund: { value: { amount: 500 } } } });

@Controller('api/v1')
export class CheckoutController {
  constructor(
    private readonly checkouts: CheckoutService,
    private readonly accepted: AcceptedPiecesService,
  ) {}

  @Post('Checkout')
  @Access(['kiosk'])
  @BookingRoute(
    'Take a payment and give change',
    'The change, in the default currency.',
    SALE_ERRORS,
  )
  @ApiPaymentBody()
  checkout(
    @BookingQuery(CheckoutQuery) context: BookingContext,
    @CheckoutBody(PaymentPipe) payment: Payment,
  ): Promise<BookingResult> {
    return this.checkouts.checkout(context, payment);
  }

  @Post('Checkout/Quote')
  @Access(['kiosk'])
  @Operation('See what a checkout would do', [...SALE_ERRORS, ...CASH_ERRORS])
  @ApiOkResponse({ description: 'Nothing has moved.', type: QuoteDto })
  @ApiPaymentBody()
  quote(
    @Query() { machine }: CheckoutQuery,
    @CheckoutBody(PaymentPipe) payment: Payment,
  ): Promise<QuoteDto> {
    return this.checkouts.quote(machine, payment);
  }

  @Post('Checkout/Cancel')
  @Access(['kiosk'])
  @BookingRoute(
    'Give back what a customer has put in',
    'The pieces to give back, in the default currency.',
    ['CHANGE_UNAVAILABLE'],
  )
  @ApiBody({ type: CancelRequestDto, examples: { coins: { value: { inserted: { 100: 5 } } } } })
  cancelCheckout(
    @BookingQuery(CheckoutQuery) context: BookingContext,
    @CheckoutBody(CancelPipe) cash: CustomerCash,
  ): Promise<BookingResult> {
    return this.checkouts.cancel(context, cash);
  }

  @Post('Payout')
  @Access(['kiosk'])
  @BookingRoute(
    'Pay out a refund, a deposit or cash-back',
    'The pieces to pay, in the default currency.',
    ['CHANGE_UNAVAILABLE'],
  )
  @ApiPayoutBody()
  payOut(
    @BookingQuery(PayoutQuery) context: BookingContext,
    @CheckoutBody(PayoutPipe) payout: Payout,
  ): Promise<BookingResult> {
    return this.checkouts.payOut(context, payout);
  }

  @Post('Payout/Quote')
  @Access(['kiosk'])
  @Operation('See what a payout would do', ['CHANGE_UNAVAILABLE', ...CASH_ERRORS])
  @ApiOkResponse({ description: 'Nothing has moved.', type: PayoutQuoteDto })
  @ApiPayoutBody()
  quotePayout(
    @Query() { machine }: PayoutQuery,
    @CheckoutBody(PayoutPipe) payout: Payout,
    @CurrentCaller() caller: Caller,
  ): Promise<PayoutQuoteDto> {
    return this.checkouts.quotePayout(machine, payout, caller);
  }

  @Get('BlockedBills')
  @Access(['kiosk'])
  @Operation('List the denominations that are accepted now', [
    'MACHINE_NOT_FOUND',
    'CURRENCY_NOT_ACCEPTED',
    'NEGATIVE_PRICE',
    'LIMIT_EXCEEDED',
    'DENOMINATION_NOT_ACCEPTED',
  ])
  @ApiOkResponse({
    description: 'Despite the name of the route, the accepted denominations, ascending.',
    schema: { type: 'array', items: { type: 'number' }, example: [5, 10, 20] },
  })
  getBlockedBills(
    @Query() { machine, price, currency }: AcceptedPiecesQuery,
    @Query('without', WithoutPipe) without: Amount[] | undefined,
  ): Promise<number[]> {
    return this.accepted.list(machine, price, without, currency);
  }
}
