import { DurableQueue } from './durable-queue.js';
import {
  type Counts,
  dice,
  largestFirst,
  type Mishaps,
  plus,
  PowerCut,
  PretendDevice,
  worth,
} from './pretend-device.js';
import { type Job, PretendKiosk, type Reply, type Report, type Send } from './pretend-kiosk.js';

export interface LaneSetup {
  id: string;
  decider: 'service' | 'device';
  capacity: Counts;
  seed: number;
  /** Where the kiosk keeps its reports. */
  queueFile: string;
  /** After a `lostReply` the request is repeated at once. After a `lineDrop` the line stays down. */
  mishaps: Mishaps & { lostReply: number; lineDrop: number };
}

/** Reaches the service for this lane, and repeats the request until the answer is not a 5xx. */
export type Call = (...request: Parameters<Send>) => Promise<Reply>;

const toStep = (amount: number): number => 5 * Math.round(amount / 5);

/** All that surrounds a pretend kiosk: its customers, its staff, its power and its line. It knows the truth. */
export class PretendLane {
  readonly device: PretendDevice;
  isOnline = true;
  revenue = 0;
  /** What customers lack, by the sequence of their entry, as far as those are booked. */
  missing: Record<string, number> = {};
  /** What has happened so far, so that a test can tell that its run was not too tame. */
  readonly events = new Set<string>();
  private readonly roll: () => number;
  private queue!: DurableQueue<Report>;
  private kiosk!: PretendKiosk;
  private receipts = 0;
  /** By key, from a customer's arrival until both their entry and what they got are known. */
  private readonly customers = new Map<string, Customer>();

  constructor(
    private readonly call: Call,
    private readonly setup: LaneSetup,
  ) {
    this.roll = dice(setup.seed);
    this.device = new PretendDevice(setup.capacity, this.roll, setup.mishaps);
    this.powerOn();
  }

  get waiting(): number {
    return this.queue.items.length;
  }

  async serveCustomer(): Promise<void> {
    const { job, isWorn } = this.nextJob();
    const customer: Customer = { due: job.due, price: job.body.price ?? 0, isWorn };
    this.customers.set(job.key, customer);
    const before = this.device.recycler;
    if (this.device.stuckTube) this.events.add('paid past a stuck tube');
    await this.throughPowerCuts(() => this.kiosk.serve(job));
    this.revenue += customer.price;
    customer.got = worth(before) - worth(this.device.recycler);
    this.noteMissing(job.key);
  }

  tick(): Promise<void> {
    return this.throughPowerCuts(() => this.kiosk.tick());
  }

  /** As a clerk would: frees a stuck tube, empties the cashbox, and tops the tubes up to the float. */
  async refill(float: Counts): Promise<void> {
    const lacking = Object.entries(plus(float, this.device.recycler, -1));
    const load = Object.fromEntries(lacking.filter(([, count]) => count > 0));
    await this.book('Stock/Refill', { load, withdraw: this.device.cashbox });
    this.device.cashbox = {};
    this.device.stuckTube = undefined;
    this.device.accept(load, true);
  }

  /** As an attendant would: pays what the tubes allow, or else closes the difference without pieces. */
  async settle(sequence: string): Promise<void> {
    const pieces = largestFirst(this.missing[sequence]!, this.device.recycler);
    this.device.recycler = plus(this.device.recycler, pieces, -1);
    await this.book(`Differences/${sequence}/Settle`, pieces);
    this.missing = plus(this.missing, { [sequence]: worth(pieces) || this.missing[sequence]! }, -1);
    this.events.add(worth(pieces) ? 'settled' : 'written off');
  }

  private nextJob(): { job: Job; isWorn: boolean } {
    const key = `receipt-${++this.receipts}`;
    const normal = Math.sqrt(-2 * Math.log(this.roll())) * Math.cos(2 * Math.PI * this.roll());
    const price = Math.min(30_000, Math.round(49 + Math.exp(7.6 + 0.8 * normal)));
    if (this.happens('payout', 0.04)) {
      const amount = Math.round(price / 4);
      return { job: { key, path: 'Payout', body: { amount }, due: toStep(amount) }, isWorn: false };
    }
    const multiples = [5, 100, 100, 1000, 1000, 1000, 1000, 5000, 5000, 10_000];
    const multiple = multiples[Math.floor(this.roll() * multiples.length)]!;
    const inserted = largestFirst(multiple * Math.ceil(price / multiple));
    const { stacked, worn: isWorn } = this.device.accept(inserted);
    if (worth(stacked) > 0) this.events.add(isWorn ? 'worn note' : 'overflow');
    const job: Job = this.happens('cancel', 0.04)
      ? { key, path: 'Checkout/Cancel', body: { inserted, stacked }, due: worth(inserted) }
      : {
          key,
          path: 'Checkout',
          body: { inserted, stacked, price },
          due: toStep(worth(inserted) - price),
        };
    return { job, isWorn };
  }

  /** The new kiosk knows nothing but the queue's file and the device's counters. */
  private powerOn(): void {
    this.queue = new DurableQueue(this.setup.queueFile);
    this.kiosk = new PretendKiosk(this.setup, this.device, this.queue, (...request) =>
      this.overLine(...request),
    );
  }

  private async throughPowerCuts(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof PowerCut)) throw error;
      this.events.add(error.message);
      this.powerOn();
    }
  }

  /** The line or the power can go before a request arrives, or before its reply does. */
  private async overLine(...request: Parameters<Send>): ReturnType<Send> {
    if (!this.isOnline) return undefined;
    const { powerCut, lineDrop } = this.setup.mishaps;
    const losesPower = this.roll() < powerCut;
    const losesLine = this.roll() < lineDrop;
    const isCut = losesPower || losesLine;
    const reply = isCut && this.roll() < 0.5 ? undefined : await this.deliver(request, isCut);
    if (losesLine) {
      this.isOnline = false;
      this.events.add(reply ? 'line dropped before the reply' : 'line dropped before the request');
    }
    if (losesPower) throw new PowerCut('power cut before the reply');
    return losesLine ? undefined : reply;
  }

  private async deliver(
    [method, path, body, key]: Parameters<Send>,
    isReplyLost: boolean,
  ): Promise<Reply> {
    const customer = this.customers.get(key ?? '');
    // Mere overflow is left to the service's capacity rule half of the time, but never in a late report.
    const omitsStacked =
      customer && !customer.isWorn && !('dispensed' in body) && this.roll() < 0.5;
    const reply = await this.repeated(
      method,
      path,
      omitsStacked ? { ...body, stacked: undefined } : body,
      key,
    );
    if (reply.status === 422) this.events.add('sold after all');
    if (customer && reply.status === 200) {
      customer.sequence = reply.headers['ledger-sequence'];
      this.noteMissing(key!);
    } else if (customer && reply.status === 400) {
      if ((reply.body as { code: string }).code !== 'CHANGE_UNAVAILABLE')
        throw new Error(`${path}: ${JSON.stringify(reply.body)}`);
      this.events.add('refusal');
      // The customer gets back what they put in, unless the kiosk never hears of the refusal.
      if (!isReplyLost)
        Object.assign(customer, { price: 0, due: worth((body as Job['body']).inserted ?? {}) });
    }
    return reply;
  }

  private noteMissing(key: string): void {
    const { due, got, sequence } = this.customers.get(key)!;
    if (got === undefined || sequence === undefined) return;
    this.customers.delete(key);
    this.missing = plus(this.missing, { [sequence]: due - got });
    if (due !== got) this.events.add(due > got ? 'paid too little' : 'paid too much');
  }

  /** Staff book from the back office, whose line stays up. */
  private async book(path: string, body: object): Promise<void> {
    const reply = await this.repeated('POST', path, body, `staff-${++this.receipts}`);
    if (reply.status !== 200) throw new Error(`${path} was refused: ${JSON.stringify(reply.body)}`);
  }

  private async repeated(...request: Parameters<Send>): Promise<Reply> {
    if (this.happens('lost reply', this.setup.mishaps.lostReply)) await this.call(...request);
    return this.call(...request);
  }

  private happens(event: string, chance: number): boolean {
    const happens = this.roll() < chance;
    if (happens) this.events.add(event);
    return happens;
  }
}

interface Customer {
  price: number;
  due: number;
  isWorn: boolean;
  got?: number;
  sequence?: string;
}
