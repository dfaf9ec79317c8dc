import type { Cash, Pieces } from '../money/pieces.js';
import type { Amount } from '../platform/common/units.js';

/** What a customer has put in. */
export interface CustomerCash {
  inserted: Cash;
  /** The part that the device put in the cashbox. Without it, the capacity says which. */
  stacked?: Pieces;
  /** What the device has paid already. Without it, the service decides. */
  dispensed?: Pieces;
  /** Denominations that the device cannot pay just now. They are no part of the request's meaning. */
  without?: Amount[];
  usesDefaultCurrency?: boolean;
}

export interface Payout extends Pick<CustomerCash, 'dispensed' | 'without'> {
  amount: Amount;
}

/** What a customer offers, and for what price in the default currency. */
export interface Payment extends CustomerCash {
  price: Amount;
  /** As it was spelled. Whether that is ambiguous depends on the rate. */
  sentPrice?: unknown;
}
