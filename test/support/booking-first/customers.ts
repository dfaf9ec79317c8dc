import type { Reply } from '../../../harness/device/pretend-clerk.js';
import { nextPrice, piecesToPay, toStep } from '../../../harness/device/pretend-customers.js';
import {
  type Counts,
  plus,
  type PretendDevice,
  worth,
} from '../../../harness/device/pretend-device.js';
import type { Job } from './kiosk.js';

const PAYOUT_CHANCE = 0.04;
const CANCEL_CHANCE = 0.04;
interface Customer {
  price: number;
  due: number;
  hasWornNote: boolean;
  got?: number;
  sequence?: string;
}

/** The customers of one pretend lane. They know what they paid and what they got, whatever the books say. */
export class BookingFirstCustomers {
  revenue = 0;
  /** What customers lack, by the sequence of their entry, as far as those are booked. */
  missing: Record<string, number> = {};
  private receipts = 0;
  /** By key, from a customer's arrival until both their entry and what they got are known. */
  private readonly open = new Map<string, Customer>();

  constructor(
    private readonly device: PretendDevice,
    private readonly roll: () => number,
    private readonly events: Set<string>,
  ) {}

  /** The next customer puts their cash in the device. */
  arrive(): Job {
    const key = `receipt-${++this.receipts}`;
    const price = nextPrice(this.roll);
    if (this.roll() < PAYOUT_CHANCE) {
      this.events.add('payout');
      const amount = Math.round(price / 4);
      return this.admit({ key, path: 'Payout', body: { amount }, due: toStep(amount) }, false);
    }
    const inserted = piecesToPay(price, this.roll);
    const { stacked, worn } = this.device.accept(inserted);
    if (worth(stacked) > 0) this.events.add(worn ? 'worn note' : 'overflow');
    if (this.roll() < CANCEL_CHANCE) {
      this.events.add('cancel');
      const body = { inserted, stacked };
      return this.admit({ key, path: 'Checkout/Cancel', body, due: worth(inserted) }, worn);
    }
    const due = toStep(worth(inserted) - price);
    return this.admit({ key, path: 'Checkout', body: { inserted, stacked, price }, due }, worn);
  }

  leave(key: string, got: number): void {
    const customer = this.open.get(key)!;
    this.revenue += customer.price;
    customer.got = got;
    this.noteMissing(key);
  }

  /** Whether that key is a customer's whose pieces, if any were stacked, only lacked room. */
  hasOnlyFitPieces(key = ''): boolean {
    return this.open.get(key)?.hasWornNote === false;
  }

  /** Learns from the service's reply which entry is a customer's, or that their sale is off. */
  noteReply(key = '', { inserted = {} }: Job['body'], reply: Reply, isReplyLost: boolean): void {
    const customer = this.open.get(key);
    if (customer && reply.status === 200) {
      customer.sequence = reply.headers['ledger-sequence'];
      this.noteMissing(key);
    } else if (customer && reply.status === 400) {
      if ((reply.body as { code: string }).code !== 'CHANGE_UNAVAILABLE')
        throw new Error(`${key}: ${JSON.stringify(reply.body)}`);
      this.events.add('refusal');
      // The customer gets back what they put in, unless the kiosk never hears of the refusal.
      if (!isReplyLost) Object.assign(customer, { price: 0, due: worth(inserted) });
    }
  }

  /** Without pieces, the customer gives up the whole amount. */
  repay(sequence: string, pieces: Counts): void {
    this.missing = plus(this.missing, { [sequence]: worth(pieces) || this.missing[sequence]! }, -1);
    this.events.add(worth(pieces) ? 'settled' : 'written off');
  }

  private admit(job: Job, hasWornNote: boolean): Job {
    this.open.set(job.key, { due: job.due, price: job.body.price ?? 0, hasWornNote });
    return job;
  }

  private noteMissing(key: string): void {
    const { due, got, sequence } = this.open.get(key)!;
    if (got === undefined || sequence === undefined) return;
    this.open.delete(key);
    this.missing = plus(this.missing, { [sequence]: due - got });
    if (due !== got) this.events.add(due > got ? 'paid too little' : 'paid too much');
  }
}
