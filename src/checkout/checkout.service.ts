import { Injectable } from '@nestjs/common';
import { fingerprintRequest } from '../ledger/fingerprint.js';
import { toSaleFiguresDto } from '../ledger/sale-figures.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { NO_PIECES, piecesToJson, piecesToText } from '../money/pieces.js';
import { AppError, invalidRequest } from '../platform/common/app-error.js';
import { type Amount, toMajor } from '../platform/common/units.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { BookingContext, BookingPlan, BookingResult } from '../stock/booking/booking.js';
import { BookingService } from '../stock/booking/booking.service.js';
import { LaterCountsService } from '../stock/later-counts.service.js';
import { checkBookable, type MachineState } from '../stock/machine-state.js';
import type { LaterCount } from '../stock/offsets.js';
import type { QuoteDto } from './checkout.dto.js';
import type { CustomerCash, Payment, Payout } from './payment.js';
import { type ChangeResult, SaleCalculator } from './sale-calculator.js';
import { SalesRepository } from './sales.repository.js';

@Injectable()
export class CheckoutService {
  constructor(
    private readonly bookings: BookingService,
    private readonly calculator: SaleCalculator,
    private readonly laterCounts: LaterCountsService,
    private readonly sales: SalesRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  checkout(context: BookingContext, payment: Payment): Promise<BookingResult> {
    const { inserted, price, stacked, dispensed, usesDefaultCurrency } = payment;
    const fingerprint = fingerprintRequest('sale', inserted, { for: price, stacked, dispensed });
    return this.bookings.book(context, { fingerprint, usesDefaultCurrency }, async (state, tx) => {
      const laterCounts = await this.countsSince(tx, state, payment);
      const { entries, change, sale } = this.calculator.sell(state, { ...payment, laterCounts });
      return {
        entries,
        reply: () => piecesToText(change),
        afterAppend: (tx, sequence) => this.sales.insert(tx, context.machineId, sequence, sale),
      };
    });
  }

  async quote(machineId: string, payment: Payment): Promise<QuoteDto> {
    if (payment.dispensed)
      throw invalidRequest('A quote takes no dispensed: send that to Checkout.');
    const state = await this.bookings.getState(machineId);
    const { entries, change, sale } = this.calculator.sell(state, payment);
    checkBookable(state, entries);
    return { ...toSaleFiguresDto(sale), change: piecesToJson(change) };
  }

  cancel(context: BookingContext, cash: CustomerCash): Promise<BookingResult> {
    const { inserted, stacked, dispensed, usesDefaultCurrency } = cash;
    const fingerprint = fingerprintRequest('cancel', inserted, { stacked, dispensed });
    return this.bookings.book(context, { fingerprint, usesDefaultCurrency }, async (state, tx) => {
      const laterCounts = await this.countsSince(tx, state, cash);
      return toPlan(this.calculator.cancel(state, { ...cash, laterCounts }));
    });
  }

  payOut(context: BookingContext, payout: Payout): Promise<BookingResult> {
    const { amount, dispensed } = payout;
    const { code: currency } = this.currencies.default;
    const nothingIn = { currency, pieces: NO_PIECES };
    const fingerprint = fingerprintRequest('payout', nothingIn, { for: amount, dispensed });
    return this.bookings.book(
      context,
      { fingerprint, usesDefaultCurrency: true },
      async (state, tx) => {
        const limit = state.machine.maxPayout[currency];
        const allowed = context.role !== 'kiosk' || (limit !== undefined && amount <= limit);
        if (!allowed && !dispensed) throw aboveLimit(limit);
        const laterCounts = await this.countsSince(tx, state, { ...payout, inserted: nothingIn });
        // Above the limit, cash that has already come out is still booked, with nothing due.
        return toPlan(
          this.calculator.payOut(state, { ...payout, amount: allowed ? amount : 0, laterCounts }),
        );
      },
    );
  }

  private countsSince(
    tx: Transaction,
    { machine }: MachineState,
    { late, inserted }: CustomerCash,
  ): Promise<LaterCount[]> | undefined {
    const currencies = [this.currencies.default.code, inserted.currency];
    return late && this.laterCounts.afterTime(tx, machine, late.occurredAtMs, currencies);
  }
}

function toPlan({ entries, change }: ChangeResult): BookingPlan {
  return { entries, reply: () => piecesToText(change) };
}

function aboveLimit(limit: Amount | undefined): AppError {
  return new AppError(
    'FORBIDDEN',
    limit === undefined
      ? 'This machine has no maxPayout, so its key may not pay out.'
      : `This key may pay out ${toMajor(limit)} at most, the machine's maxPayout.`,
  );
}
