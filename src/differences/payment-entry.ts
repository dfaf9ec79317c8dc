import type { Pieces } from '../money/pieces.js';

/** The sale, cancel or payout that a jam report or a settlement is about. */
export interface PaymentEntry {
  sequence: number;
  /** The currency of `out`. */
  currency: string;
  out: Pieces;
}
