import { type Call, PretendClerk, type Reply } from '../../../harness/device/pretend-clerk.js';
import { Queue } from './queue.js';
import { BookingFirstCustomers } from './customers.js';
import {
  type Counts,
  dice,
  type Mishaps,
  PowerCut,
  PretendDevice,
  worth,
} from '../../../harness/device/pretend-device.js';
import { BookingFirstKiosk, type Report, type Send } from './kiosk.js';

export interface LaneSetup {
  id: string;
  decider: 'service' | 'device';
  capacity: Counts;
  seed: number;
  /** Where the kiosk keeps its reports. */
  /** After a `lostReply` the request is repeated at once. After a `lineDrop` the line stays down. */
  mishaps: Mishaps & { lostReply: number; lineDrop: number };
}

/** What surrounds a pretend kiosk: it brings the customers and the staff, and cuts the power and the line. */
export class BookingFirstLane {
  readonly device: PretendDevice;
  isOnline = true;
  /** What has happened so far, so that a test can tell that its run was not too tame. */
  readonly events = new Set<string>();
  private readonly roll: () => number;
  private readonly customers: BookingFirstCustomers;
  private readonly queue = new Queue<Report>();
  private kiosk!: BookingFirstKiosk;
  private readonly clerk: PretendClerk;

  constructor(
    private readonly call: Call,
    private readonly setup: LaneSetup,
  ) {
    this.roll = dice(setup.seed);
    this.device = new PretendDevice(setup.capacity, this.roll, setup.mishaps);
    this.customers = new BookingFirstCustomers(this.device, this.roll, this.events);
    this.clerk = new PretendClerk(this.device, (...request) => this.repeated(...request));
    this.powerOn();
  }

  get waiting(): number {
    return this.queue.items.length;
  }

  get revenue(): number {
    return this.customers.revenue;
  }

  get missing(): Record<string, number> {
    return this.customers.missing;
  }

  async serveCustomer(): Promise<void> {
    const job = this.customers.arrive();
    const before = this.device.recycler;
    if (this.device.stuckTube) this.events.add('paid past a stuck tube');
    await this.throughPowerCuts(() => this.kiosk.serve(job));
    this.customers.leave(job.key, worth(before) - worth(this.device.recycler));
  }

  tick(): Promise<void> {
    return this.throughPowerCuts(() => this.kiosk.tick());
  }

  refill(float: Counts): Promise<void> {
    return this.clerk.refill(float);
  }

  async settle(sequence: string): Promise<void> {
    this.customers.repay(sequence, await this.clerk.settle(sequence, this.missing[sequence]!));
  }

  /** The new kiosk knows nothing but its queue and the device's counters. */
  private powerOn(): void {
    this.kiosk = new BookingFirstKiosk(this.setup, this.device, this.queue, (...request) =>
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
    // Mere overflow is left to the service's capacity rule half of the time, but never in a late report.
    const omitsStacked =
      this.customers.hasOnlyFitPieces(key) && !('dispensed' in body) && this.roll() < 0.5;
    const reply = await this.repeated(
      method,
      path,
      omitsStacked ? { ...body, stacked: undefined } : body,
      key,
    );
    if (reply.status === 422) this.events.add('sold after all');
    this.customers.noteReply(key, body, reply, isReplyLost);
    return reply;
  }

  private async repeated(...request: Parameters<Send>): Promise<Reply> {
    if (this.roll() < this.setup.mishaps.lostReply) {
      this.events.add('lost reply');
      await this.call(...request);
    }
    return this.call(...request);
  }
}
