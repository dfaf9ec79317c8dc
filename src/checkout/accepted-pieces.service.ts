import { Injectable } from '@nestjs/common';
import { type Dispenser, payablePieces, requireLane } from '../machines/machine.js';
import { convert } from '../money/arithmetic.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { payableUpTo } from '../money/payable-range.js';
import { rejectAmbiguousPrice, parsePrice } from '../money/price.js';
import { AppError } from '../platform/common/app-error.js';
import { type Amount, type Rate, toMajor } from '../platform/common/units.js';
import { BookingService } from '../stock/booking/booking.service.js';
import { checkBookable, inRecycler, type MachineState } from '../stock/machine-state.js';
import type { Payment } from './payment.js';
import { SaleCalculator } from './sale-calculator.js';

/** Says which denominations a kiosk should let in. */
@Injectable()
export class AcceptedPiecesService {
  constructor(
    private readonly bookings: BookingService,
    private readonly calculator: SaleCalculator,
    private readonly currencies: CurrenciesService,
  ) {}

  async list(
    machineId: string,
    sentPrice: string | undefined,
    without: Amount[] | undefined,
    currency = this.currencies.default.code,
  ): Promise<number[]> {
    const price = sentPrice === undefined ? undefined : parsePrice(sentPrice);
    const rate = this.currencies.rateOf(currency);
    const { denominations } = this.currencies.get(currency);
    rejectAmbiguousPrice(sentPrice, (other) => other <= convert(denominations.at(-1)!, rate));
    const state = await this.bookings.getState(machineId);
    requireLane(state.machine);
    const dispenser = this.calculator.dispenserOf(state, without);
    const accepted =
      price === undefined
        ? this.goodForEveryPrice(state, dispenser, denominations, rate)
        : denominations.filter((denomination) =>
            this.goodFor(state, {
              inserted: { currency, pieces: new Map([[denomination, 1]]) },
              price,
              without,
            }),
          );
    return accepted.map(toMajor);
  }

  private goodFor(state: MachineState, payment: Payment): boolean {
    try {
      checkBookable(state, this.calculator.sell(state, payment).entries);
      return true;
    } catch (error) {
      if (error instanceof AppError) return error.code === 'PRICE_NOT_COVERED';
      throw error;
    }
  }

  /**
   * A piece is good for every price if the stock can pay every multiple of the step below its value.
   * The piece itself is too large to be part of that change.
   */
  private goodForEveryPrice(
    state: MachineState,
    dispenser: Dispenser,
    denominations: Amount[],
    rate: Rate,
  ): Amount[] {
    const { rounding } = this.currencies;
    const { step } = rounding;
    const mostChange = (denomination: Amount): Amount =>
      rounding.change(Math.max(convert(denomination, rate) - step, 0));
    const available = payablePieces(inRecycler(state, this.currencies.default.code), dispenser);
    const reach = payableUpTo(
      available,
      step,
      mostChange(denominations.at(-1)!),
      dispenser.maxPieces,
    );
    return denominations.filter((denomination) => mostChange(denomination) <= reach);
  }
}
