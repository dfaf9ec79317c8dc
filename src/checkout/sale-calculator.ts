import { Inject, Injectable } from '@nestjs/common';
import type { Draft } from '../ledger/entry.js';
import type { Sale } from '../ledger/sale-figures.js';
import {
  type Dispenser,
  dispenserOf,
  type Machine,
  payablePieces,
  requireLane,
} from '../machines/machine.js';
import { convert } from '../money/arithmetic.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { afterMovement, holdingsOf, NO_HOLDINGS, piecesIn } from '../money/holdings.js';
import { checkAmount } from '../money/limits.js';
import { type Cash, NO_PIECES, type Pieces, totalValue } from '../money/pieces.js';
import { checkOneReading } from '../money/price.js';
import { CHANGE_SOLVER, type ChangeSolver, chooseChange } from '../money/solvers/change-solver.js';
import { Refusal } from '../platform/common/app-error.js';
import { type Amount, type Rate, toMajor } from '../platform/common/units.js';
import { followPayment } from '../stock/dispensed.js';
import { inRecycler, overflow, type Stock, type Till } from '../stock/machine-state.js';
import type { Intake, Payment, Payout } from './payment.js';

/** Cash in from a customer, and cash out to them. */
export interface Exchange {
  /** The exchange's own entry is the last. */
  drafts: Draft[];
  change: Pieces;
}

type Terms = Pick<Draft, 'kind' | 'figures'> & {
  due: Amount;
  /** Pieces to pay with, where they will do. */
  preferred?: Pieces;
};

/** Decides what a customer gets, and touches no database. Quote and BlockedBills ask here too. */
@Injectable()
export class CashierService {
  constructor(
    private readonly currencies: CurrenciesService,
    @Inject(CHANGE_SOLVER) private readonly solver: ChangeSolver,
  ) {}

  sell(till: Till, payment: Payment): Exchange & { sale: Sale } {
    requireLane(till.machine);
    const { rounding, default: home } = this.currencies;
    const { inserted, price, dispensed } = payment;
    const { rate, paid } = this.appraise(inserted);
    const due = rounding.change(paid - rounding.price(price));
    // With dispensed, too little cash rules out no price: only the change can bear one out.
    checkOneReading(
      payment.sentPrice,
      (other) => rounding.covers(paid, other) || (!!dispensed && totalValue(dispensed) !== due),
    );
    if (!dispensed && !rounding.covers(paid, price)) {
      const asked = paid < price ? price : rounding.price(price);
      throw new Refusal(
        'PRICE_NOT_COVERED',
        `The total value of coins given ${toMajor(paid)} does not cover the price ${toMajor(asked)}.`,
        { values: { paid: toMajor(paid), price: toMajor(asked) } },
      );
    }
    const { drafts, change } = this.exchange(till, payment, { kind: 'sale', due });
    const { currency } = inserted;
    const changeTotal = totalValue(change);
    return {
      drafts,
      change,
      sale: { currency, rate, paid, price, priceCurrency: home.code, changeTotal },
    };
  }

  cancel(till: Till, intake: Intake): Exchange {
    requireLane(till.machine);
    const { currency, pieces } = intake.inserted;
    const { rate, paid } = this.appraise(intake.inserted);
    const due = this.currencies.rounding.change(paid);
    return this.exchange(till, intake, {
      kind: 'cancel',
      due,
      preferred: currency === this.currencies.default.code ? pieces : undefined,
      figures: { cancel: { currency, rate, paid, rounding: paid - due } },
    });
  }

  payOut(till: Till, { amount, ...device }: Payout): Exchange {
    requireLane(till.machine);
    const due = this.currencies.rounding.change(amount);
    const inserted = { currency: this.currencies.default.code, pieces: NO_PIECES };
    const figures = { payout: { amount, rounding: amount - due } };
    return this.exchange(till, { inserted, ...device }, { kind: 'payout', due, figures });
  }

  /** What the machine can hand out just now. */
  dispenserOf(machine: Machine, without?: Amount[]): Dispenser {
    const dispenser = dispenserOf(machine, this.currencies.default);
    if (!without) return dispenser;
    this.currencies.checkAccepted(this.currencies.default.code, without);
    return {
      ...dispenser,
      denominations: dispenser.denominations.filter((value) => !without.includes(value)),
    };
  }

  private appraise({ currency, pieces }: Cash): { rate: Rate; paid: Amount } {
    const rate = this.currencies.rateOf(currency);
    this.currencies.checkAccepted(currency, pieces.keys());
    const value = totalValue(pieces);
    checkAmount(value, 'The value of the inserted pieces');
    const paid = convert(value, rate);
    checkAmount(paid, 'The amount paid');
    return { rate, paid };
  }

  private exchange(
    till: Till,
    { inserted, stacked, dispensed, without }: Intake,
    terms: Terms,
  ): Exchange {
    const { code: currency } = this.currencies.default;
    const cameIn = holdingsOf(inserted);
    const toCashbox = holdingsOf({
      currency: inserted.currency,
      pieces: stacked ?? overflow(till.machine, inRecycler(till, inserted.currency), inserted),
    });
    const filled: Stock = {
      held: afterMovement(till.held, { in: cameIn, out: NO_HOLDINGS }),
      cashbox: afterMovement(till.cashbox, { in: toCashbox, out: NO_HOLDINGS }),
    };
    if (dispensed)
      this.currencies.checkAccepted(currency, dispensed.keys(), piecesIn(till.held, currency));
    const change =
      dispensed ??
      this.choose(this.dispenserOf(till.machine, without), inRecycler(filled, currency), terms);
    const followed = dispensed && followPayment(filled, { currency, pieces: dispensed });
    const draft: Draft = {
      kind: terms.kind,
      in: cameIn,
      out: holdingsOf({ currency, pieces: change }),
      cashbox: {
        in: toCashbox,
        out: holdingsOf({ currency, pieces: followed?.fromCashbox ?? NO_PIECES }),
      },
      currency,
      owed: terms.due - totalValue(change),
      basis: dispensed && 'device',
      figures: terms.figures,
    };
    return { drafts: [...(followed?.surplus ?? []), draft], change };
  }

  private choose(dispenser: Dispenser, recycler: Pieces, { due, preferred }: Terms): Pieces {
    const available = payablePieces(recycler, dispenser);
    const change = chooseChange(this.solver, available, due, dispenser.maxPieces, preferred);
    if (change) return change;
    throw new Refusal(
      'CHANGE_UNAVAILABLE',
      `The machine cannot return ${toMajor(due)} based on the denominations stored in it.`,
      { values: { due: toMajor(due) } },
    );
  }
}
