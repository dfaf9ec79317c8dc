// A kiosk as programs written for release 1.3 have it: it books first, and reports a jam to /Dispensed.
import type { Reply } from '../../../harness/device/pretend-clerk.js';
import type { Queue } from './queue.js';
import {
  type Counts,
  isSame,
  plus,
  type PretendDevice,
  worth,
} from '../../../harness/device/pretend-device.js';

/**
 * Makes one attempt under /api/v1, with the machine's key and the header `Error-Format: problem`.
 * Gives undefined after a timeout, a lost connection or a 5xx.
 */
export type Send = (
  method: string,
  path: string,
  body: object,
  idempotencyKey?: string,
) => Promise<Reply | undefined>;

/** A sale, a cancel or a payout whose cash is inside already. `due` is what the customer should get. */
export interface Job {
  key: string;
  path: 'Checkout' | 'Checkout/Cancel' | 'Payout';
  body: { inserted?: Counts; stacked?: Counts; price?: number; amount?: number };
  due: number;
}

/** A job as it is stored, from before any cash moves out until the books have it. */
export interface Report extends Job {
  atMs: number;
  /** The device's level counters before it paid. */
  levels: Counts;
  /** The service's answer, if it picked the change. A refused payout has no sequence. */
  order?: { sequence?: string; pieces: Counts };
  dispensed?: Counts;
}

export class BookingFirstKiosk {
  constructor(
    private readonly machine: { id: string; decider: 'service' | 'device' },
    private readonly device: PretendDevice,
    private readonly queue: Queue<Report>,
    private readonly send: Send,
  ) {
    // After a power cut, the counters tell how far the last payment got.
    if (this.queue.items.length > 0 && !this.current.dispensed) this.noteDispensed();
  }

  async serve(job: Job): Promise<void> {
    // While reports wait, the service does not know the stock, so the device picks the change.
    const mayAsk = this.machine.decider === 'service' && this.queue.items.length === 0;
    this.queue.push({ ...job, atMs: Date.now(), levels: this.device.recycler });
    if (mayAsk) await this.askForChange();
    const { order, due } = this.current;
    if (order) this.device.dispense(order.pieces);
    else this.device.pay(due);
    this.noteDispensed();
    await this.catchUp();
  }

  /** Call this once a minute. */
  async tick(): Promise<void> {
    await this.catchUp();
    const { stuckTube, cashboxLevel: cashbox } = this.device;
    const status = {
      waiting: this.queue.items.length,
      without: stuckTube ? [stuckTube] : [],
      cashbox,
    };
    await this.send('PUT', `Machines/${this.machine.id}/Status`, status);
  }

  private get current(): Report {
    return this.queue.items.at(-1)!;
  }

  /** Without an answer it notes no order, and the lane finishes the sale by itself. */
  private async askForChange(): Promise<void> {
    const { key, path, body } = this.current;
    const { stuckTube } = this.device;
    const reply = await this.send(
      'POST',
      stuckTube ? `${path}?without=${stuckTube}` : path,
      body,
      key,
    );
    if (reply?.status === 200) {
      const order = { sequence: reply.headers['ledger-sequence'], pieces: reply.body as Counts };
      this.queue.updateLast({ order });
    } else if (reply && path === 'Payout') {
      this.queue.updateLast({ order: { pieces: {} } });
    } else if (reply && path === 'Checkout') {
      const { inserted = {}, stacked } = body;
      this.queue.updateLast({
        path: 'Checkout/Cancel',
        body: { inserted, stacked },
        due: worth(inserted),
      });
      await this.askForChange();
    }
  }

  private noteDispensed(): void {
    this.queue.updateLast({ dispensed: plus(this.current.levels, this.device.recycler, -1) });
  }

  /** Sends the reports in order, until one gets no answer. */
  private async catchUp(): Promise<void> {
    for (const report of this.queue.items) {
      if (!(await this.isBooked(report))) return;
      this.queue.removeFirst();
    }
  }

  private async isBooked({
    key,
    path,
    body,
    atMs,
    order,
    dispensed = {},
  }: Report): Promise<boolean> {
    if (order && isSame(order.pieces, dispensed)) return true;
    const correct = (sequence: unknown): ReturnType<Send> =>
      this.send('POST', `Ledger/${String(sequence)}/Dispensed`, dispensed);
    const secondsAgo = Math.max(0, Date.now() - atMs) / 1000;
    let reply = order
      ? await correct(order.sequence)
      : await this.send('POST', path, { ...body, dispensed, secondsAgo }, key);
    // A 422 says that the first attempt was booked, although its answer never came.
    if (reply?.status === 422)
      reply = await correct((reply.body as { values: { sequence: number } }).values.sequence);
    if (reply && reply.status !== 200)
      throw new Error(`Call an attendant: ${JSON.stringify(reply.body)}`);
    return !!reply;
  }
}
