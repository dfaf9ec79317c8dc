import type { Amount } from '../platform/common/units.js';
import type { RoundingRule } from '../platform/config/money.config.js';
import { roundToStep } from './arithmetic.js';

/** A country's rule for paying in cash what its smallest coin cannot pay exactly. */
export class Rounding {
  readonly step: Amount;

  constructor(readonly rule: RoundingRule) {
    this.step = rule.step;
  }

  /** Rounds a price to what the customer has to pay. */
  price(price: Amount): Amount {
    const { step, target, mode, neverFree } = this.rule;
    if (target === 'change') return price;
    const rounded = {
      'half-up': () => roundToStep(price, step),
      'half-down': () => 0 - roundToStep(-price, step),
      customer: () => price - (price % step),
    }[mode]();
    return neverFree && price > 0 ? Math.max(rounded, step) : rounded;
  }

  /** Rounds change, a cancel or a payout. A negative amount is what the customer has paid too little. */
  change(amount: Amount): Amount {
    const nearest = roundToStep(amount, this.step);
    return this.rule.mode === 'customer' && nearest < amount ? nearest + this.step : nearest;
  }

  /** Foreign cash is seldom worth whole steps, so it is rounded too if prices are. */
  covers(paid: Amount, price: Amount): boolean {
    return (
      (this.rule.target === 'price' ? roundToStep(paid, this.step) : paid) >= this.price(price)
    );
  }
}
