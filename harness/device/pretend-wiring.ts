import { Folder } from '../../examples/kiosk/folder.js';
import type { Device } from '../../examples/kiosk/kiosk.js';
import type { Report } from '../../examples/kiosk/reports.js';
import type { Send } from '../../examples/kiosk/service.js';
import type { Call } from './pretend-clerk.js';
import { PowerCut, type PretendDevice, worth } from './pretend-device.js';

/** The moments at which the power can go, besides while the device pays. */
export const POWER_CUTS = [
  'after a piece came in',
  'before the quote came',
  'before the payment was stored',
  'after the payment was stored',
  'before the counters were stored',
  'after the counters were stored',
  'before the reply came',
  'before the reply was stored',
] as const;
type Moment = (typeof POWER_CUTS)[number];

/** After a `lostReply` the line stays up. After a `lineDrop` it stays down. */
export type LineMishaps = Record<'lostReply' | 'lineDrop', number>;

/** Connects the example kiosk to its disk, its line and its device, and lets each of them fail. */
export class PretendWiring {
  isOnline = true;
  /** True while the kiosk is told of a piece that has come in. */
  isTaking = false;
  /** The power goes when that moment next comes. */
  nextCut: Moment | undefined;
  /** Once it is set, the kiosk can do nothing more. */
  powerCut: PowerCut | undefined;
  /** The entry of each receipt, as the service last named it. */
  readonly sequences = new Map<string, string>();

  constructor(
    private readonly roll: () => number,
    private readonly events: Set<string>,
  ) {}

  folder(path: string): Folder {
    const folder = new Folder(path);
    const write = folder.write.bind(folder);
    folder.write = (name, value: Partial<Report>) => {
      const [before, after] = name.startsWith('report-') ? this.momentsAround(value) : [];
      this.reach(before);
      write(name, value);
      this.reach(after);
    };
    return folder;
  }

  device(device: PretendDevice, picksItsOwnChange: boolean): Device {
    return {
      levels: () => device.recycler,
      jammed: () => (device.stuckTube ? [device.stuckTube] : []),
      cashbox: () => device.cashboxLevel,
      dispense: (pieces) => {
        try {
          if (picksItsOwnChange) device.pay(worth(pieces));
          else device.dispense(pieces);
        } catch (error) {
          if (!(error instanceof PowerCut)) throw error;
          this.powerCut = error;
        }
        return Promise.resolve();
      },
    };
  }

  line(call: Call, mishaps: LineMishaps): Send {
    return async ({ method, path, body, idempotencyKey }) => {
      if (!this.isOnline) return undefined;
      const receipt = idempotencyKey && (body as Report['body']).receipt;
      // The week's reports that are sent again take a moment, so a mishap hardly ever meets them.
      const isNew = !receipt || !this.sequences.has(receipt);
      const losesLine = isNew && this.roll() < mishaps.lineDrop;
      if (losesLine) this.isOnline = false;
      if (losesLine && this.roll() < 0.5) return this.lose('line dropped before the request');

      // `call` names the machine itself.
      const reply = await call(
        method,
        path.replace(/machine=[^&]*&?/, '').replace(/\?$/, ''),
        body,
        idempotencyKey,
      );
      if (receipt && reply.status === 200)
        this.sequences.set(receipt, reply.headers['ledger-sequence']!);
      if (method === 'POST')
        this.reach(receipt ? 'before the reply came' : 'before the quote came');
      if (losesLine) return this.lose('line dropped before the reply');
      return isNew && this.roll() < mishaps.lostReply ? this.lose('lost reply') : reply;
    };
  }

  private lose(event: string): undefined {
    this.events.add(event);
    return undefined;
  }

  private momentsAround({ dispensed, bookedAtMs }: Partial<Report>): [Moment?, Moment?] {
    // A device holds a piece back until the kiosk has stored it.
    if (this.isTaking) return [undefined, 'after a piece came in'];
    if (bookedAtMs) return ['before the reply was stored'];
    return dispensed
      ? ['before the counters were stored', 'after the counters were stored']
      : ['before the payment was stored', 'after the payment was stored'];
  }

  private reach(moment: Moment | undefined): void {
    if (moment && moment === this.nextCut) {
      this.powerCut ??= new PowerCut(`power cut ${moment}`);
      this.nextCut = undefined;
    }
    if (this.powerCut) throw this.powerCut;
  }
}
