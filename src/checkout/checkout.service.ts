import { Injectable } from '@nestjs/common';
import { fingerprintRequest } from '../ledger/fingerprint.js';
import { type SaleFigures, toSaleFiguresDto } from '../ledger/sale-figures.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { type Cash, NO_PIECES, piecesToJson, piecesToText, totalValue } from '../money/pieces.js';
import { AppError, invalidRequest } from '../platform/common/app-error.js';
import type { Caller } from '../platform/common/caller.js';
import { type Amount, toMajor } from '../platform/common/units.js';
import type { Transaction } from '../platform/database/transaction.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import type { BookingContext, BookingPlan, BookingResult } from '../stock/booking/booking.js';
import { BookingService } from '../stock/booking/booking.service.js';
import { LaterCountsService } from '../stock/later-counts.service.js';
import { checkBookable, type MachineState } from '../stock/machine-state.js';
import type { LaterCount } from '../stock/offsets.js';
import type { PayoutQuoteDto, QuoteDto } from './checkout.dto.js';
import type { CustomerCash, Payment, Payout } from './payment.js';
import { fingerprintReceipts, receiptLinesOf } from './receipts/receipt.js';
import { ReceiptsRepository } from './receipts/receipts.repository.js';
import { ReceiptsService } from './receipts/receipts.service.js';
import { type ChangeResult, SaleCalculator } from './sale-calculator.js';
import { SalesRepository } from './sales.repository.js';

@Injectable()
export class CheckoutService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly bookings: BookingService,
    private readonly calculator: SaleCalculator,
    private readonly laterCounts: LaterCountsService,
    private readonly sales: SalesRepository,
    private readonly receiptLines: ReceiptsRepository,
    private readonly receipts: ReceiptsService,
    private readonly currencies: CurrenciesService,
  ) {}

  checkout(context: BookingContext, payment: Payment): Promise<BookingResult> {
    const { inserted, price, stacked, dispensed, usesDefaultCurrency } = payment;
    const fields = { for: price, stacked, dispensed, ...fingerprintReceipts(payment) };
    const fingerprint = fingerprintRequest('sale', inserted, fields);
    return this.bookings.book(context, { fingerprint, usesDefaultCurrency }, async (state, tx) => {
      const laterCounts = await this.countsSince(tx, state, payment);
      return this.toPlan(this.calculator.sell(state, { ...payment, laterCounts }));
    });
  }

  async quote(machineId: string, payment: Payment): Promise<QuoteDto> {
    if (payment.dispensed) throw dispensedInQuote('Checkout');
    const state = await this.bookings.getState(machineId);
    const { entries, change, sale } = this.calculator.sell(state, payment);
    checkBookable(state, entries);
    return { ...toSaleFiguresDto(sale), change: piecesToJson(change) };
  }

  cancel(context: BookingContext, cash: CustomerCash): Promise<BookingResult> {
    const { inserted, stacked, dispensed, usesDefaultCurrency } = cash;
    const fields = { stacked, dispensed, ...fingerprintReceipts(cash) };
    const fingerprint = fingerprintRequest('cancel', inserted, fields);
    return this.bookings.book(context, { fingerprint, usesDefaultCurrency }, async (state, tx) => {
      const laterCounts = await this.countsSince(tx, state, cash);
      return this.toPlan(this.calculator.cancel(state, { ...cash, laterCounts }));
    });
  }

  payOut(context: BookingContext, payout: Payout): Promise<BookingResult> {
    const { amount, dispensed, refundOf } = payout;
    const fields = { for: amount, dispensed, ...fingerprintReceipts(payout) };
    const fingerprint = fingerprintRequest('payout', this.nothingIn, fields);
    // A refund that has been paid already is booked whatever is left, and so needs no lock.
    const locksMore = refundOf !== undefined && !dispensed;
    const command = { fingerprint, usesDefaultCurrency: true, locksMore };
    return this.bookings.book(context, command, async (state, tx) => {
      if (locksMore) await this.receiptLines.lock(tx, refundOf);
      return this.toPlan(await this.decidePayout(tx, state, payout, context.role));
    });
  }

  quotePayout(machineId: string, payout: Payout, { role }: Caller): Promise<PayoutQuoteDto> {
    if (payout.dispensed) throw dispensedInQuote('Payout');
    return this.unitOfWork.read(async (tx) => {
      const state = await this.bookings.readState(tx, machineId);
      const { change } = await this.decidePayout(tx, state, payout, role);
      return {
        change: piecesToJson(change),
        rounding: toMajor(payout.amount - totalValue(change)),
      };
    });
  }

  private async decidePayout(
    tx: Transaction,
    state: MachineState,
    payout: Payout,
    role: BookingContext['role'],
  ): Promise<ChangeResult> {
    const { amount, dispensed, refundOf } = payout;
    const limit = state.machine.maxPayout[this.currencies.default.code];
    const allowed = role !== 'kiosk' || (limit !== undefined && amount <= limit);
    if (!dispensed) {
      if (!allowed) throw aboveLimit(limit);
      if (refundOf !== undefined) await this.receipts.checkRefundable(tx, refundOf, amount);
    }
    const laterCounts = await this.countsSince(tx, state, { ...payout, inserted: this.nothingIn });
    // Above the limit, cash that has already come out is still booked, with nothing due.
    return this.calculator.payOut(state, { ...payout, amount: allowed ? amount : 0, laterCounts });
  }

  private get nothingIn(): Cash {
    return { currency: this.currencies.default.code, pieces: NO_PIECES };
  }

  private countsSince(
    tx: Transaction,
    { machine }: MachineState,
    { late, inserted }: CustomerCash,
  ): Promise<LaterCount[]> | undefined {
    const currencies = [this.currencies.default.code, inserted.currency];
    return late && this.laterCounts.afterTime(tx, machine, late.occurredAtMs, currencies);
  }

  private toPlan({ entries, change, sale }: ChangeResult & { sale?: SaleFigures }): BookingPlan {
    return {
      entries,
      reply: () => piecesToText(change),
      afterAppend: (tx, entry) => {
        if (sale) this.sales.insert(tx, entry.machineId, entry.sequence, sale);
        this.receiptLines.insert(tx, receiptLinesOf(entry, sale?.price));
      },
    };
  }
}

function dispensedInQuote(route: string): AppError {
  return invalidRequest(`A quote takes no dispensed: send that to ${route}.`);
}

function aboveLimit(limit: Amount | undefined): AppError {
  return new AppError(
    'FORBIDDEN',
    limit === undefined
      ? 'This machine has no maxPayout, so its key may not pay out.'
      : `This key may pay out ${toMajor(limit)} at most, the machine's maxPayout.`,
  );
}
