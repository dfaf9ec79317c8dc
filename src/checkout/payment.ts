import type { Cash, Pieces } from '../money/pieces.js';
import type { Amount } from '../platform/common/units.js';

/** What a customer has put in. */
export interface CustomerCash {
  inserted: Cash;
  /** The part that the device put in the cashbox. If absent, the machine's capacity decides. */
  stacked?: Pieces;
  /** The change that the device has already paid. If absent, the service chooses the change. */
  dispensed?: Pieces;
  /** Denominations that the device cannot pay just now. They are not part of the fingerprint. */
  without?: Amount[];
  usesDefaultCurrency?: boolean;
}

export interface Payout extends Pick<CustomerCash, 'dispensed' | 'without'> {
  amount: Amount;
}

export interface Payment extends CustomerCash {
  price: Amount;
  /** The price as it was sent. Whether "3.200" is ambiguous depends on the cash and its rate. */
  sentPrice?: unknown;
}
