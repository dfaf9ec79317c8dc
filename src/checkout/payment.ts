import type { Lateness } from '../ledger/entry.js';
import type { Cash, Pieces } from '../money/pieces.js';
import type { Amount, Rate } from '../platform/common/units.js';
import type { LaterCount } from '../stock/offsets.js';
import type { ReceiptNumbers } from './receipts/receipt.js';

/** What a device says of cash that it has paid already. None of it but `dispensed` is in the fingerprint. */
export interface DeviceReport {
  /** If absent, the service chooses the change. */
  dispensed?: Pieces;
  late?: Lateness;
  /** The rate that the customer was shown. */
  shownRate?: Rate;
}

/** What a customer has put in. */
export interface CustomerCash extends DeviceReport, ReceiptNumbers {
  inserted: Cash;
  /** The part that the device put in the cashbox. If absent, the machine's capacity decides. */
  stacked?: Pieces;
  /** Denominations that the device cannot pay just now. They are not part of the fingerprint. */
  without?: Amount[];
  usesDefaultCurrency?: boolean;
  /** For a late report. CheckoutService looks them up under the machine's lock. */
  laterCounts?: LaterCount[];
}

export interface Payout
  extends DeviceReport, ReceiptNumbers, Pick<CustomerCash, 'without' | 'laterCounts'> {
  amount: Amount;
}

export interface Payment extends CustomerCash {
  price: Amount;
  /** The price as it was sent. Whether "3.200" is ambiguous depends on the cash and its rate. */
  sentPrice?: unknown;
}
