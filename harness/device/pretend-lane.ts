import { Kiosk } from '../../examples/kiosk/kiosk.js';
import { type Call, PretendClerk } from './pretend-clerk.js';
import { type Customer, nextCustomer } from './pretend-customers.js';
import {
  type Counts,
  dice,
  type Mishaps,
  oneByOne,
  plus,
  PowerCut,
  PretendDevice,
  worth,
} from './pretend-device.js';
import { type PosRow, PretendPos } from './pretend-pos.js';
import { type LineMishaps, POWER_CUTS, PretendWiring } from './pretend-wiring.js';

export interface LaneSetup {
  id: string;
  devicePicksChange: boolean;
  capacity: Counts;
  seed: number;
  /** Where the kiosk keeps its reports. */
  folder: string;
  mishaps: Mishaps & LineMishaps;
}

/** What surrounds the example kiosk: it brings the customers and the staff, and cuts the power and the line. */
export class PretendLane {
  readonly device: PretendDevice;
  readonly pos: PretendPos;
  /** What has happened so far, so that a test can tell that its run was not too tame. */
  readonly events = new Set<string>();
  private readonly roll: () => number;
  private readonly wiring: PretendWiring;
  private readonly clerk: PretendClerk;
  private kiosk!: Kiosk;
  private powerCuts = 0;

  constructor(
    private readonly call: Call,
    private readonly setup: LaneSetup,
  ) {
    this.roll = dice(setup.seed);
    this.device = new PretendDevice(setup.capacity, this.roll, setup.mishaps);
    this.pos = new PretendPos(setup.id);
    this.wiring = new PretendWiring(this.roll, this.events);
    this.clerk = new PretendClerk(this.device, call);
    this.restart();
  }

  get isOnline(): boolean {
    return this.wiring.isOnline;
  }

  set isOnline(isOnline: boolean) {
    this.wiring.isOnline = isOnline;
  }

  get isReady(): boolean {
    return this.kiosk.isReady;
  }

  get waiting(): number {
    return this.kiosk.waiting;
  }

  get revenue(): number {
    return this.pos.sales.reduce((sum, { amount }) => sum + amount, 0);
  }

  /** What customers lack, by the sequence of their entry, as far as those are booked. */
  get missing(): Record<string, number> {
    const booked = [...this.pos.debts].filter(([receipt]) => this.wiring.sequences.has(receipt));
    return Object.fromEntries(
      booked.map(([receipt, owed]) => [this.wiring.sequences.get(receipt)!, owed]),
    );
  }

  /** The new kiosk knows nothing but its folder and the device's counters. */
  restart(): void {
    const { id: machine, folder, devicePicksChange, mishaps } = this.setup;
    const { wiring } = this;
    [wiring.powerCut, wiring.nextCut, wiring.isTaking] = [undefined, undefined, false];
    this.kiosk = new Kiosk(wiring.device(this.device, devicePicksChange), {
      machine,
      folder: wiring.folder(folder),
      send: wiring.line(this.call, mishaps),
      callAttendant: (message) => {
        // The device fails only on an order that it cannot fill, which must fail the test.
        if (message.startsWith('The device has failed')) throw new Error(message);
        if (message.includes('is refused')) this.events.add('refused report');
      },
    });
  }

  async serveCustomer(): Promise<void> {
    const { device, pos } = this;
    const euroRate = this.kiosk.rateOf('EUR')!;
    const [receipt, customer] = [pos.nextReceipt(), nextCustomer(this.roll, pos.sales, euroRate)];
    if (!this.wiring.nextCut && this.roll() < this.setup.mishaps.powerCut)
      this.wiring.nextCut = POWER_CUTS[this.powerCuts % POWER_CUTS.length];
    if (device.stuckTube) this.events.add('paid past a stuck tube');
    const held = (): number =>
      worth(device.recycler) + worth(device.cashbox) + euroRate * worth(device.euros);

    const heldBefore = held();
    const inserted: Counts = {};
    await this.throughPowerCuts(() => this.serve(receipt, customer, inserted));
    const paid = worth(inserted) * ('currency' in customer ? euroRate : 1);
    const got = Math.round(heldBefore + paid - held());
    const outcome = this.kiosk.outcomeOf(receipt);
    if (outcome) this.noteEvents(customer, pos.record(receipt, customer, outcome.kind, paid, got));
    else if (paid !== 0 || got !== 0) throw new Error(`The kiosk has forgotten ${receipt}.`);
    await this.throughPowerCuts(() => this.kiosk.report());
  }

  tick(): Promise<void> {
    return this.throughPowerCuts(() => this.kiosk.tick());
  }

  refill(float: Counts): Promise<void> {
    return this.clerk.refill(float);
  }

  async settle(sequence: string): Promise<void> {
    const [receipt, owed] = [...this.pos.debts].find(
      ([receipt]) => this.wiring.sequences.get(receipt) === sequence,
    )!;
    const paid = worth(await this.clerk.settle(sequence, owed));
    this.pos.setDebt(receipt, paid === 0 ? 0 : owed - paid);
    this.events.add(paid === 0 ? 'written off' : 'settled');
  }

  /** Adds each piece to `inserted` as it goes in, since the power may go before the last. */
  private async serve(receipt: string, customer: Customer, inserted: Counts): Promise<void> {
    if (customer.wants === 'a payout') {
      const { amount, refundOf } = customer;
      await this.kiosk.payOut({ receipt, amount, refundOf });
      return;
    }
    const { currency, pieces, price } = customer;
    for (const denomination of oneByOne(pieces)) {
      const piece = { [denomination]: 1 };
      inserted[denomination] = (inserted[denomination] ?? 0) + 1;
      if (currency) this.device.euros = plus(this.device.euros, piece);
      const isStacked = !!currency || worth(this.device.accept(piece).stacked) > 0;
      this.wiring.isTaking = true;
      this.kiosk.take({ receipt, denomination, isStacked, currency });
      this.wiring.isTaking = false;
    }
    if (customer.wants === 'to give up') await this.kiosk.cancel();
    else await this.kiosk.sell(price);
  }

  private noteEvents(customer: Customer, { kind, refundOf, owed }: PosRow): void {
    this.events.add(refundOf ? 'refund' : kind);
    if ('currency' in customer) this.events.add('euros');
    if (owed !== 0) this.events.add(owed > 0 ? 'paid too little' : 'paid too much');
  }

  private async throughPowerCuts(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof PowerCut)) throw error;
      this.events.add(error.message);
      // Each moment gets its turn, also if the device has lost its power before that came.
      if (error.message !== 'power cut while paying') this.powerCuts++;
      this.restart();
    }
  }
}
