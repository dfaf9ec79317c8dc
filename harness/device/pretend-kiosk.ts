import {
  type Counts,
  dice,
  largestFirst,
  type Mishaps,
  plus,
  PretendDevice,
  worth,
} from './pretend-device.js';

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: unknown;
}

/** Posts under /api/v1 for the kiosk's machine, and repeats that until the answer is not a 5xx. */
export type Post = (path: string, body: object, idempotencyKey?: string) => Promise<Reply>;

export interface KioskSetup {
  decider: 'service' | 'device';
  capacity: Counts;
  seed: number;
  mishaps: Mishaps & { powerCut: number; lostReply: number };
}

/** A request as the kiosk notes it down before sending, and what its customer should get for it. */
interface Job {
  path: string;
  body: { inserted?: Counts; stacked?: Counts; price?: number; amount?: number };
  due: number;
}

const toStep = (amount: number): number => 5 * Math.round(amount / 5);

/** Drives a pretend device in the steps of docs/devices.md, for simulated customers. */
export class PretendKiosk {
  readonly device: PretendDevice;
  /** What customers lack, by the sequence of their entry. */
  missing: Record<string, number> = {};
  /** What has happened so far, so that a test can tell that its run was not too tame. */
  readonly events = new Set<string>();
  private readonly roll: () => number;
  private receipts = 0;

  constructor(
    private readonly post: Post,
    private readonly setup: KioskSetup,
  ) {
    this.roll = dice(setup.seed);
    this.device = new PretendDevice(setup.capacity, this.roll, setup.mishaps);
  }

  async serveCustomer(): Promise<void> {
    const key = `receipt-${++this.receipts}`;
    const job = this.nextJob();
    if (this.setup.decider === 'device') return this.bookAfterwards(job, key);

    const { inserted, stacked } = job.body;
    const { stuckTube } = this.device;
    const ask = ({ path, body }: Job): Promise<Reply> =>
      this.send(stuckTube ? `${path}?without=${stuckTube}` : path, body, key);
    const cancel = inserted && {
      path: 'Checkout/Cancel',
      body: { inserted, stacked },
      due: worth(inserted),
    };
    if (cancel && this.happens('power cut before the reply', this.setup.mishaps.powerCut)) {
      if (this.roll() < 0.5) await ask(job);
      const reply = await ask(cancel);
      if (reply.status !== 422) return this.finish(cancel, reply, key);
      this.events.add('sold after all');
    }
    const reply = await ask(job);
    if (reply.status === 200 || !cancel) return this.finish(job, reply, key);
    return this.finish(cancel, await ask(cancel), key);
  }

  /** As a clerk would: frees a stuck tube, empties the cashbox, and tops the tubes up to the float. */
  async refill(float: Counts): Promise<void> {
    const lacking = Object.entries(plus(float, this.device.recycler, -1));
    const load = Object.fromEntries(lacking.filter(([, count]) => count > 0));
    await this.book(
      'Stock/Refill',
      { load, withdraw: this.device.cashbox },
      `refill-${++this.receipts}`,
    );
    this.device.cashbox = {};
    this.device.stuckTube = undefined;
    this.device.accept(load, true);
  }

  /** As an attendant would: pays what the tubes allow, or else closes the difference without pieces. */
  async settle(sequence: string): Promise<void> {
    const pieces = largestFirst(this.missing[sequence]!, this.device.recycler);
    this.device.recycler = plus(this.device.recycler, pieces, -1);
    await this.book(`Differences/${sequence}/Settle`, pieces, `settle-${++this.receipts}`);
    this.missing = plus(this.missing, { [sequence]: worth(pieces) || this.missing[sequence]! }, -1);
    this.events.add(worth(pieces) ? 'settled' : 'written off');
  }

  private nextJob(): Job {
    const normal = Math.sqrt(-2 * Math.log(this.roll())) * Math.cos(2 * Math.PI * this.roll());
    const price = Math.min(30_000, Math.round(49 + Math.exp(7.6 + 0.8 * normal)));
    if (this.happens('payout', 0.04)) {
      const amount = Math.round(price / 4);
      return { path: 'Payout', body: { amount }, due: toStep(amount) };
    }
    const multiples = [5, 100, 100, 1000, 1000, 1000, 1000, 5000, 5000, 10_000];
    const multiple = multiples[Math.floor(this.roll() * multiples.length)]!;
    const inserted = largestFirst(multiple * Math.ceil(price / multiple));
    const { stacked, worn } = this.device.accept(inserted);
    if (worth(stacked) > 0) this.events.add(worn ? 'worn note' : 'overflow');
    // Mere overflow is left to the service's capacity rule half of the time.
    const intake = { inserted, stacked: worn || this.roll() < 0.5 ? stacked : undefined };
    return this.happens('cancel', 0.04)
      ? { path: 'Checkout/Cancel', body: intake, due: worth(inserted) }
      : { path: 'Checkout', body: { ...intake, price }, due: toStep(worth(inserted) - price) };
  }

  private async finish(job: Job, reply: Reply, key: string): Promise<void> {
    if (reply.status !== 200) {
      const { code } = reply.body as { code: string };
      if (code !== 'CHANGE_UNAVAILABLE')
        throw new Error(`${job.path}: ${JSON.stringify(reply.body)}`);
      this.events.add('refusal');
      // The customer's cash is inside, so the device gives back what it can.
      if (job.body.inserted) await this.bookAfterwards(job, key);
      return;
    }
    const sequence = reply.headers['ledger-sequence']!;
    const came = this.metered((losesPower) =>
      this.device.dispense(reply.body as Counts, losesPower),
    );
    const differs = Object.keys(plus(came, reply.body as Counts, -1)).length > 0;
    if (differs) await this.book(`Ledger/${sequence}/Dispensed`, came);
    this.noteMissing(sequence, job.due - worth(came));
  }

  private async bookAfterwards({ path, body, due }: Job, key: string): Promise<void> {
    const dispensed = this.metered((losesPower) => this.device.pay(due, losesPower));
    const { headers } = await this.book(path, { ...body, dispensed }, key);
    this.noteMissing(headers['ledger-sequence']!, due - worth(dispensed));
  }

  /** What came out, by the level counters before and after. */
  private metered(payOut: (losesPower: boolean) => void): Counts {
    const before = this.device.recycler;
    if (this.device.stuckTube) this.events.add('paid past a stuck tube');
    payOut(this.happens('power cut while paying', this.setup.mishaps.powerCut));
    return plus(before, this.device.recycler, -1);
  }

  private noteMissing(sequence: string, amount: number): void {
    this.missing = plus(this.missing, { [sequence]: amount });
    if (amount !== 0) this.events.add(amount > 0 ? 'paid too little' : 'paid too much');
  }

  private async book(path: string, body: object, key?: string): Promise<Reply> {
    const reply = await this.send(path, body, key);
    if (reply.status !== 200) throw new Error(`${path} was refused: ${JSON.stringify(reply.body)}`);
    return reply;
  }

  private async send(path: string, body: object, key?: string): Promise<Reply> {
    if (this.happens('lost reply', this.setup.mishaps.lostReply)) await this.post(path, body, key);
    return this.post(path, body, key);
  }

  private happens(event: string, chance: number): boolean {
    const happens = this.roll() < chance;
    if (happens) this.events.add(event);
    return happens;
  }
}
