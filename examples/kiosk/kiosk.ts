// A kiosk to copy. This file has steps 1 and 2 of docs/devices.md, asking and paying, and reports.ts has the rest.
import {
  changeDue,
  excess,
  pickChange,
  type Pieces,
  type Rounding,
  thousandths,
  withMore,
  worth,
} from './change.js';
import { type Connection, type Payment, type Report, Reports } from './reports.js';
import type { Problem, Reply } from './service.js';

/** How long a customer waits for a quote. */
const ASK_TIMEOUT_MS = 2000;
/** A lane with this many unsent reports stops selling. */
const MAX_WAITING = 10_000;

/** Implement this with your hardware's driver. */
export interface Device {
  /** The recycler's counters. They outlast a power cut, and tell what really came out. */
  levels(): Pieces;
  /** The denominations that it cannot pay just now. */
  jammed(): number[];
  cashbox(): 'ok' | 'high' | 'full';
  /** A device that picks its own change may pay other pieces of the same value. */
  dispense(pieces: Pieces): Promise<void>;
}

/** A note or a coin that a customer puts in. */
export interface Piece {
  receipt: string;
  denomination: number;
  /** True if it goes to the cashbox. */
  isStacked: boolean;
  /** Only for foreign cash, such as `EUR`. */
  currency?: string;
}

/** How a payment ended. What is `owed` becomes a difference, which a clerk settles in the cash office. */
export interface Outcome {
  kind: Payment['kind'];
  owed: number;
}

type Payout = { receipt: string; amount: number; refundOf?: string };

/** What `GET /Currencies` and `GET /Machines/{id}` last said. */
interface Terms {
  money: Rounding & { currencies: { code: string; rate: number | null }[] };
  limits: { maxPayout: number | null; maxChangePieces: number | null };
}

/**
 * Serves one customer at a time. Call `tick` at the start, and then once a minute.
 * A call that is out of turn, or has a bad amount or receipt, throws before any cash moves.
 */
export class Kiosk {
  private readonly reports: Reports;
  private terms: Terms | undefined;
  private isPaying = false;

  constructor(
    private readonly device: Device,
    private readonly connection: Connection,
  ) {
    this.reports = new Reports(connection);
    this.terms = connection.folder.read(`terms-${connection.machine}`);
    // A power cut ends the payment, and the counters tell how far it got.
    if (this.reports.open) this.finish(this.reports.open);
  }

  /** Take no cash while this is false. */
  get isReady(): boolean {
    return !!this.terms && this.waiting < MAX_WAITING;
  }

  get waiting(): number {
    return this.reports.waiting;
  }

  /** The rate to show to the customer. */
  rateOf(currency: string): number | undefined {
    return this.terms?.money.currencies.find(({ code }) => code === currency)?.rate ?? undefined;
  }

  /** Tells the POS, after a power cut, how a payment ended. Undefined if no cash moved. */
  outcomeOf(receipt: string): Outcome | undefined {
    const report = this.reports.all.findLast(({ body }) => body.receipt === receipt);
    return report && outcomeOf(report);
  }

  /** Stores the piece, for now as part of a cancel. If this throws, push the piece back. */
  take({ receipt, denomination, isStacked, currency }: Piece): void {
    if (this.isPaying || !this.isReady) throw new Error('The kiosk can take no cash just now.');
    checkReceipt(receipt);
    const { open } = this.reports;
    // A payment that the POS has left open must not be overwritten.
    if (open && open.body.receipt !== receipt) this.finish(open);

    const rate = currency ? this.rateOf(currency) : undefined;
    const body = this.reports.open?.body ?? { receipt, currency, rate, inserted: {}, stacked: {} };
    if (currency && !rate) throw new Error(`${currency} has no rate.`);
    if (currency !== body.currency) throw new Error('A payment is in one currency.');
    const inserted = withMore(body.inserted!, denomination);
    const stacked = isStacked ? withMore(body.stacked!, denomination) : body.stacked;
    const due = this.dueFor(worth(inserted, body.rate), 0)!;
    this.reports.store({ kind: 'cancel', body: { ...body, inserted, stacked }, due });
  }

  /** Close the slots first. It cancels if the price is not covered, or if no pieces can pay the change. */
  sell(price: number): Promise<Outcome> {
    return this.alone(async () => {
      const { body } = this.inserted;
      const due = this.dueFor(worth(body.inserted!, body.rate), thousandths(price));
      if (due === undefined) return this.giveBack();
      const pieces = this.choose(due, await this.askForChange(price));
      if (worth(pieces) < due) return this.giveBack();
      return this.pay({ kind: 'sale', body: { ...body, price }, due }, pieces);
    });
  }

  /** Gives back as much as it can. */
  cancel(): Promise<Outcome> {
    return this.alone(() => this.giveBack());
  }

  /** Pays a refund, a deposit or cash-back, unless the service refuses it or the pieces are lacking. */
  payOut({ ...body }: Payout): Promise<Outcome | { refused: string }> {
    return this.alone(async () => {
      if (this.reports.open) throw new Error('Sell or cancel the open payment first.');
      checkReceipt(body.receipt);
      if (body.refundOf !== undefined) checkReceipt(body.refundOf);
      const due = this.dueFor(thousandths(body.amount), 0)!;
      // It asks even while reports wait, since only the service knows what is left of a receipt.
      const quote = await this.ask('Payout/Quote', body);
      const pieces = this.choose(due, quote);
      const refused =
        this.objectionTo(body, quote) ?? (worth(pieces) < due && 'This lane lacks the pieces.');
      return refused ? { refused } : this.pay({ kind: 'payout', body, due }, pieces);
    });
  }

  /** Call this after each payment. The customer need not wait for it. */
  report(): Promise<void> {
    return this.reports.send();
  }

  async tick(): Promise<void> {
    const { machine, send, folder, callAttendant } = this.connection;
    this.reports.tidy();
    await this.report();
    const { waiting, device } = this;
    const status = { waiting, without: device.jammed(), cashbox: device.cashbox() };
    const reply = await send({ method: 'PUT', path: `Machines/${machine}/Status`, body: status });
    if (reply && reply.status !== 200) callAttendant((reply.body as Problem).detail);

    const money = await send({ method: 'GET', path: 'Currencies' });
    const limits = await send({ method: 'GET', path: `Machines/${machine}` });
    if (money?.status !== 200 || limits?.status !== 200) return;
    this.terms = { money: money.body, limits: limits.body } as Terms;
    folder.write(`terms-${machine}`, this.terms);
  }

  private get inserted(): Report {
    if (!this.reports.open) throw new Error('No cash has been put in.');
    return this.reports.open;
  }

  /** A second press of a button must not pay a second time. */
  private async alone<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.isPaying) throw new Error('The kiosk is paying already.');
    this.isPaying = true;
    // If the counters could not be read after paying, only a restart ends that payment.
    return work().finally(() => (this.isPaying = !!this.reports.open?.levels));
  }

  /** The customer's own denominations come first, or the lane would change notes for anybody. */
  private async giveBack(): Promise<Outcome> {
    const { body, due } = this.inserted;
    const own = body.currency ? {} : body.inserted!;
    const pieces = this.canPay(due, own) ? own : this.choose(due, await this.askForChange(0));
    return this.pay({ kind: 'cancel', body, due }, pieces);
  }

  private objectionTo({ amount, refundOf }: Payout, quote: Reply | undefined): string | undefined {
    if (refundOf && this.reports.hasUnbookedRefundOf(refundOf))
      return 'A refund of this receipt is not booked yet.';
    if (!quote)
      return amount > (this.terms!.limits.maxPayout ?? 0)
        ? "That is above this lane's limit."
        : undefined;
    const { code, detail } = quote.body as Problem;
    return quote.status === 200 || code === 'CHANGE_UNAVAILABLE' ? undefined : detail;
  }

  /** While reports wait, the service does not know the stock, so asking would only cost time. */
  private async askForChange(price: number): Promise<Reply | undefined> {
    if (this.waiting > 0) return undefined;
    return this.ask('Checkout/Quote', { ...this.inserted.body, rate: undefined, price });
  }

  private ask(route: string, body: object): Promise<Reply | undefined> {
    const { machine, send } = this.connection;
    const without = this.device.jammed().join();
    const path = `${route}?machine=${machine}${without && `&without=${without}`}`;
    return send({ method: 'POST', path, body, timeoutMs: ASK_TIMEOUT_MS });
  }

  /** The quoted pieces, if they are what is due and the device has them. Otherwise its own pick. */
  private choose(due: number, quote: Reply | undefined): Pieces {
    if (quote?.status === 200 && this.waiting === 0) {
      const { change } = quote.body as { change: Pieces };
      if (this.canPay(due, change)) return change;
    }
    return pickChange(due, this.payable, this.maxPieces);
  }

  private canPay(due: number, pieces: Pieces): boolean {
    const count = Object.values(pieces).reduce((sum, each) => sum + each, 0);
    return (
      worth(pieces) === due && count <= this.maxPieces && worth(excess(pieces, this.payable)) === 0
    );
  }

  private get payable(): Pieces {
    const levels = { ...this.device.levels() };
    for (const denomination of this.device.jammed()) delete levels[denomination];
    return levels;
  }

  private get maxPieces(): number {
    return this.terms!.limits.maxChangePieces ?? Infinity;
  }

  /** The payment is on the disk before any piece moves. */
  private async pay(payment: Payment, pieces: Pieces): Promise<Outcome> {
    const report = this.reports.store({ ...payment, levels: { ...this.device.levels() } });
    try {
      await this.device.dispense(pieces);
    } catch (error) {
      this.connection.callAttendant(`The device has failed: ${String(error)}`);
    }
    return this.finish(report);
  }

  private finish(report: Report): Outcome {
    this.reports.update(report, { dispensed: excess(report.levels ?? {}, this.device.levels()) });
    const outcome = outcomeOf(report);
    if (outcome.owed > 0)
      this.connection.callAttendant(`${outcome.owed} is owed for ${report.body.receipt}.`);
    return outcome;
  }

  private dueFor(paid: number, price: number): number | undefined {
    return changeDue(paid, price, this.terms!.money);
  }
}

function outcomeOf({ kind, due, dispensed = {} }: Report): Outcome {
  return { kind, owed: (due - worth(dispensed)) / 1000 };
}

/** The service would refuse the report for ever. */
function checkReceipt(receipt: string): void {
  if (typeof receipt !== 'string' || !/^[^\p{C}\p{Zl}\p{Zp}]{1,100}$/u.test(receipt.trim()))
    throw new Error('A receipt is one line of 1 to 100 characters.');
}
