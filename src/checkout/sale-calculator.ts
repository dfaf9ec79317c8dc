import { Inject, Injectable } from '@nestjs/common';
import type { NewEntry } from '../ledger/entry.js';
import type { SaleFigures } from '../ledger/sale-figures.js';
import { type Dispenser, dispenserOf, payablePieces, requireLane } from '../machines/machine.js';
import { convert } from '../money/arithmetic.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { holdingsOf, NO_HOLDINGS, piecesIn } from '../money/holdings.js';
import { checkAmount } from '../money/limits.js';
import { NO_PIECES, type Pieces, totalValue } from '../money/pieces.js';
import { rejectAmbiguousPrice } from '../money/price.js';
import { CHANGE_SOLVER, type ChangeSolver } from '../money/solvers/change-solver.js';
import { chooseChange } from '../money/solvers/choose-change.js';
import { AppError } from '../platform/common/app-error.js';
import { type Amount, type Rate, toMajor } from '../platform/common/units.js';
import { reconcileDispensed } from '../stock/dispensed.js';
import {
  inRecycler,
  knownDenominations,
  type MachineState,
  overflow,
  withIncoming,
} from '../stock/machine-state.js';
import type { CustomerCash, Payment, Payout } from './payment.js';

export interface ChangeResult {
  /** The sale, cancel or payout, with any implied recounts around it. */
  entries: NewEntry[];
  change: Pieces;
}

type ChangeRequest = Pick<NewEntry, 'kind' | 'figures' | 'serviceRate'> & {
  due: Amount;
  /** Pieces to pay with if possible: a cancel prefers to return the customer's own. */
  preferred?: Pieces;
};

/** Works out change and its entries without the database, also for Quote and BlockedBills. */
@Injectable()
export class SaleCalculator {
  constructor(
    private readonly currencies: CurrenciesService,
    @Inject(CHANGE_SOLVER) private readonly solver: ChangeSolver,
  ) {}

  sell(state: MachineState, payment: Payment): ChangeResult & { sale: SaleFigures } {
    requireLane(state.machine);
    const { rounding, default: defaultCurrency } = this.currencies;
    const { inserted, price, dispensed } = payment;
    const { rate, paid, serviceRate } = this.convertInserted(payment);
    const due = rounding.change(paid - rounding.price(price));
    // With `dispensed`, too little cash is booked too, so only the change can confirm the price.
    rejectAmbiguousPrice(
      payment.sentPrice,
      (other) => rounding.covers(paid, other) || (!!dispensed && totalValue(dispensed) !== due),
    );
    if (!dispensed && !rounding.covers(paid, price)) {
      const asked = paid < price ? price : rounding.price(price);
      throw new AppError(
        'PRICE_NOT_COVERED',
        `The total value of coins given ${toMajor(paid)} does not cover the price ${toMajor(asked)}.`,
        { values: { paid: toMajor(paid), price: toMajor(asked) } },
      );
    }
    const { entries, change } = this.takeAndPay(state, payment, { kind: 'sale', due, serviceRate });
    const { currency } = inserted;
    const changeTotal = totalValue(change);
    return {
      entries,
      change,
      sale: { currency, rate, paid, price, priceCurrency: defaultCurrency.code, changeTotal },
    };
  }

  cancel(state: MachineState, cash: CustomerCash): ChangeResult {
    requireLane(state.machine);
    const { currency, pieces } = cash.inserted;
    const { rate, paid, serviceRate } = this.convertInserted(cash);
    const due = this.currencies.rounding.change(paid);
    return this.takeAndPay(state, cash, {
      kind: 'cancel',
      serviceRate,
      due,
      preferred: currency === this.currencies.default.code ? pieces : undefined,
      figures: { cancel: { currency, rate, paid, rounding: paid - due } },
    });
  }

  payOut(state: MachineState, { amount, ...device }: Payout): ChangeResult {
    requireLane(state.machine);
    const due = this.currencies.rounding.change(amount);
    const inserted = { currency: this.currencies.default.code, pieces: NO_PIECES };
    const figures = { payout: { amount, rounding: amount - due } };
    return this.takeAndPay(state, { inserted, ...device }, { kind: 'payout', due, figures });
  }

  dispenserOf(state: MachineState, without?: Amount[]): Dispenser {
    const dispenser = dispenserOf(state.machine, this.currencies.default);
    if (!without) return dispenser;
    const { code } = this.currencies.default;
    this.currencies.checkAccepted(code, without, knownDenominations(state, code));
    return {
      ...dispenser,
      denominations: dispenser.denominations.filter((value) => !without.includes(value)),
    };
  }

  /** Today's rate, unless the customer was shown one within a tenth of it. */
  private rateFor({ inserted: { currency }, shownRate }: CustomerCash, today: Rate): Rate {
    if (shownRate === undefined || currency === this.currencies.default.code) return today;
    return 10 * Math.abs(shownRate - today) <= today ? shownRate : today;
  }

  private convertInserted(cash: CustomerCash): { rate: Rate; paid: Amount; serviceRate?: Rate } {
    const { currency, pieces } = cash.inserted;
    const today = this.currencies.rateOf(currency);
    const rate = this.rateFor(cash, today);
    this.currencies.checkAccepted(currency, pieces.keys());
    const value = totalValue(pieces);
    checkAmount(value, 'The value of the inserted pieces');
    const paid = convert(value, rate);
    checkAmount(paid, 'The amount paid');
    return { rate, paid, serviceRate: rate === today ? undefined : today };
  }

  private takeAndPay(state: MachineState, cash: CustomerCash, terms: ChangeRequest): ChangeResult {
    const { inserted, stacked, dispensed, without, laterCounts: counts } = cash;
    const { code: currency } = this.currencies.default;
    const cameIn = holdingsOf(inserted);
    const toCashbox = holdingsOf({
      currency: inserted.currency,
      pieces: stacked ?? overflow(state.machine, inRecycler(state, inserted.currency), inserted),
    });

    if (dispensed)
      this.currencies.checkAccepted(currency, dispensed.keys(), piecesIn(state.held, currency));
    const change =
      dispensed ??
      this.chooseChange(
        this.dispenserOf(state, without),
        inRecycler(withIncoming(state, cameIn, toCashbox), currency),
        terms,
      );

    const entry: NewEntry = {
      kind: terms.kind,
      in: cameIn,
      out: holdingsOf({ currency, pieces: change }),
      cashbox: { in: toCashbox, out: NO_HOLDINGS },
      currency,
      owed: terms.due - totalValue(change),
      reportedByDevice: !!dispensed,
      stackedByDevice: !!stacked,
      figures: terms.figures,
      serviceRate: terms.serviceRate,
      late: cash.late,
      receipt: cash.receipt,
      refundOf: cash.refundOf,
    };
    const since = counts && { counts, defaultCurrency: currency, reportName: 'a late report' };
    return { entries: dispensed ? reconcileDispensed(state, entry, since) : [entry], change };
  }

  private chooseChange(
    dispenser: Dispenser,
    recycler: Pieces,
    { due, preferred }: ChangeRequest,
  ): Pieces {
    const available = payablePieces(recycler, dispenser);
    const change = chooseChange(this.solver, available, due, dispenser.maxPieces, preferred);
    if (change) return change;
    throw new AppError(
      'CHANGE_UNAVAILABLE',
      `The machine cannot return ${toMajor(due)} based on the denominations stored in it.`,
      { values: { due: toMajor(due) } },
    );
  }
}
