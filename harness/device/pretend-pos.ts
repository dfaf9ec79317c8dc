import type { Outcome } from '../../examples/kiosk/kiosk.js';
import { type Customer, toStep } from './pretend-customers.js';

/** A payment as the POS and its customer saw it. */
export interface PosRow {
  receipt: string;
  timeMs: number;
  kind: Outcome['kind'];
  refundOf: string | undefined;
  /** A sale's price, minus a payout's amount, or 0. */
  amount: number;
  owed: number;
}

/** The POS of one pretend lane. It knows what went in and what came out, whatever the books say. */
export class PretendPos {
  readonly rows: PosRow[] = [];
  /** What customers still lack, by their receipts. */
  readonly debts = new Map<string, number>();
  private receipts = 0;

  constructor(private readonly laneId: string) {}

  get sales(): PosRow[] {
    return this.rows.filter(({ kind }) => kind === 'sale');
  }

  nextReceipt(): string {
    return `${this.laneId}/${++this.receipts}`;
  }

  /** It takes only the kind from the kiosk. `paid` and `got` are in forints. */
  record(
    receipt: string,
    customer: Customer,
    kind: PosRow['kind'],
    paid: number,
    got: number,
  ): PosRow {
    const isPayout = customer.wants === 'a payout';
    const amount = isPayout ? -customer.amount : kind === 'sale' ? customer.price : 0;
    const refundOf = isPayout ? customer.refundOf : undefined;
    const row = {
      receipt,
      timeMs: Date.now(),
      kind,
      refundOf,
      amount,
      owed: toStep(paid - amount) - got,
    };
    this.rows.push(row);
    this.setDebt(receipt, row.owed);
    return row;
  }

  setDebt(receipt: string, owed: number): void {
    if (owed === 0) this.debts.delete(receipt);
    else this.debts.set(receipt, owed);
  }
}
