import { Injectable } from '@nestjs/common';
import { type Dispenser, payablePieces, requireLane } from '../machines/machine.js';
import { convert } from '../money/arithmetic.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { payableUpTo } from '../money/payable-range.js';
import { checkOneReading, parsePrice } from '../money/price.js';
import { Refusal } from '../platform/common/app-error.js';
import { type Amount, type Rate, toMajor } from '../platform/common/units.js';
import { TillService } from '../stock/booking/booking.service.js';
import { checkBookable, inRecycler, type Till } from '../stock/machine-state.js';
import type { Payment } from './payment.js';
import { CashierService } from './sale-calculator.js';

/** Says which denominations a kiosk should let in. */
@Injectable()
export class AcceptedPiecesService {
  constructor(
    private readonly tills: TillService,
    private readonly cashier: CashierService,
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
    checkOneReading(sentPrice, (other) => other <= convert(denominations.at(-1)!, rate));
    const till = await this.tills.inspect(machineId);
    requireLane(till.machine);
    const dispenser = this.cashier.dispenserOf(till.machine, without);
    const accepted =
      price === undefined
        ? this.goodForEveryPrice(till, dispenser, denominations, rate)
        : denominations.filter((denomination) =>
            this.goodFor(till, {
              inserted: { currency, pieces: new Map([[denomination, 1]]) },
              price,
              without,
            }),
          );
    return accepted.map(toMajor);
  }

  private goodFor(till: Till, payment: Payment): boolean {
    try {
      checkBookable(till, this.cashier.sell(till, payment).drafts);
      return true;
    } catch (error) {
      if (error instanceof Refusal) return error.code === 'PRICE_NOT_COVERED';
      throw error;
    }
  }

  /**
   * A price of one step needs the most change, and each dearer one a step less. That change is
   * below the piece's own value, so only the stock can pay it.
   */
  private goodForEveryPrice(
    till: Till,
    dispenser: Dispenser,
    denominations: Amount[],
    rate: Rate,
  ): Amount[] {
    const { rounding } = this.currencies;
    const { step } = rounding;
    const mostChange = (denomination: Amount): Amount =>
      rounding.change(Math.max(convert(denomination, rate) - step, 0));
    const available = payablePieces(inRecycler(till, this.currencies.default.code), dispenser);
    const reach = payableUpTo(
      available,
      step,
      mostChange(denominations.at(-1)!),
      dispenser.maxPieces,
    );
    return denominations.filter((denomination) => mostChange(denomination) <= reach);
  }
}
