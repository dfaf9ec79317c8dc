import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiBody, ApiOkResponse } from '@nestjs/swagger';
import type { ErrorCode } from '../platform/common/app-error.js';
import type { Caller } from '../platform/common/caller.js';
import type { Amount } from '../platform/common/units.js';
import { Access } from '../platform/http/access.decorator.js';
import { CurrentCaller } from '../platform/http/caller.decorator.js';
import { DtoPipe } from '../platform/http/dto.pipe.js';
import { Operation } from '../platform/http/operation.decorator.js';
import { BookingRoute, CASH_ERRORS } from '../stock/booking/booking-route.decorator.js';
import type { BookingResult } from '../stock/booking/booking.js';
import {
  CurrentRequester,
  type Requester,
  toContext,
} from '../stock/booking/requester.decorator.js';
import { AcceptedPiecesService } from './accepted-pieces.service.js';
import {
  AcceptedPiecesQuery,
  CancelRequestDto,
  CheckoutQuery,
  PaymentDto,
  PayoutQuery,
  PayoutRequestDto,
  QuoteDto,
} from './checkout.dto.js';
import { CancelPipe, PaymentPipe, PayoutPipe, WithoutPipe } from './checkout.pipes.js';
import { CheckoutService } from './checkout.service.js';
import type { CustomerCash, Payment, Payout } from './payment.js';

const SALE_ERRORS: ErrorCode[] = ['CHANGE_UNAVAILABLE', 'PRICE_NOT_COVERED', 'NEGATIVE_PRICE'];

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
  @Access(['kiosk'])
  @BookingRoute(
    'Take a payment and give change',
    'The change, in the default currency.',
    SALE_ERRORS,
  )
  @PAYMENT_BODY
  checkout(
    @Query() query: CheckoutQuery,
    @Query('without', WithoutPipe) without: Amount[] | undefined,
    @Body(new DtoPipe(PaymentDto), PaymentPipe) payment: Payment,
    @CurrentRequester() requester: Requester,
  ): Promise<BookingResult> {
    return this.checkouts.checkout(toContext(query, requester), { ...payment, without });
  }

  @Post('Checkout/Quote')
  @Access(['kiosk'])
  @Operation('See what a checkout would do', [...SALE_ERRORS, ...CASH_ERRORS])
  @ApiOkResponse({ description: 'Nothing has moved.', type: QuoteDto })
  @PAYMENT_BODY
  quote(
    @Query() { machine }: CheckoutQuery,
    @Query('without', WithoutPipe) without: Amount[] | undefined,
    @Body(new DtoPipe(PaymentDto), PaymentPipe) payment: Payment,
  ): Promise<QuoteDto> {
    return this.checkouts.quote(machine, { ...payment, without });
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
    @Query() query: CheckoutQuery,
    @Query('without', WithoutPipe) without: Amount[] | undefined,
    @Body(new DtoPipe(CancelRequestDto), CancelPipe) cash: CustomerCash,
    @CurrentRequester() requester: Requester,
  ): Promise<BookingResult> {
    return this.checkouts.cancel(toContext(query, requester), { ...cash, without });
  }

  @Post('Payout')
  @Access(['kiosk'])
  @BookingRoute(
    'Pay out a refund, a deposit or cash-back',
    'The pieces to pay, in the default currency.',
    ['CHANGE_UNAVAILABLE'],
  )
  @ApiBody({ type: PayoutRequestDto, examples: { refund: { value: { amount: 500 } } } })
  payOut(
    @Query() query: PayoutQuery,
    @Query('without', WithoutPipe) without: Amount[] | undefined,
    @Body(new DtoPipe(PayoutRequestDto), PayoutPipe) payout: Payout,
    @CurrentRequester() requester: Requester,
    @CurrentCaller() { role }: Caller,
  ): Promise<BookingResult> {
    const context = toContext(query, requester);
    return this.checkouts.payOut(context, { ...payout, without }, role === 'kiosk');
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
