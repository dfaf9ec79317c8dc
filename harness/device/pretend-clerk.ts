import { randomUUID } from 'node:crypto';
import { type Counts, largestFirst, plus, type PretendDevice } from './pretend-device.js';

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: unknown;
}

/** Reaches the service for one lane, and repeats the request until the answer is not a 5xx. */
export type Call = (
  method: string,
  path: string,
  body?: object,
  idempotencyKey?: string,
) => Promise<Reply>;

/** Looks after one pretend device, and books from the back office, whose line stays up. */
export class PretendClerk {
  constructor(
    private readonly device: PretendDevice,
    private readonly call: Call,
  ) {}

  /** Frees a stuck tube, takes the forints out of the cashbox, and tops the tubes up to the float. */
  async refill(float: Counts): Promise<void> {
    const lacking = Object.entries(plus(float, this.device.recycler, -1));
    const load = Object.fromEntries(lacking.filter(([, count]) => count > 0));
    await this.book('Stock/Refill', { load, withdraw: this.device.cashbox });
    this.device.cashbox = {};
    this.device.stuckTube = undefined;
    this.device.accept(load, true);
  }

  /** Pays what the tubes allow, or else closes the difference without pieces. Returns the pieces. */
  async settle(sequence: string, owed: number): Promise<Counts> {
    const pieces = largestFirst(owed, this.device.recycler);
    this.device.recycler = plus(this.device.recycler, pieces, -1);
    await this.book(`Differences/${sequence}/Settle`, pieces);
    return pieces;
  }

  private async book(path: string, body: object): Promise<void> {
    const reply = await this.call('POST', path, body, randomUUID());
    if (reply.status !== 200) throw new Error(`${path} was refused: ${JSON.stringify(reply.body)}`);
  }
}
