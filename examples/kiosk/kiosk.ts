// A kiosk to copy. This file has steps 1 and 2 of docs/devices.md, asking and paying, and reports.ts has the rest.
import {
  changeDue,
  excess,
  pickChange,
  type Pieces,
  type Rounding,
  thousandths,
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

/** All that a customer has put in so far, in one currency. `stacked` is the part in the cashbox. */
export interface Cash {
  receipt: string;
  inserted: Pieces;
  stacked: Pieces;
  currency?: string;
}

/** How a payment ended. An attendant pays what is `owed`. */
export interface Outcome {
  kind: Payment['kind'];
  owed: number;
}

/** What `GET /Currencies` and `GET /Machines/{id}` last said. */
interface Terms {
  money: Rounding & { currencies: { code: string; rate: number | null }[] };
  limits: { maxPayout: number | null; maxChangePieces: number | null };
}

/** Serves one customer at a time. Call `tick` at the start, and then once a minute. */
export class Kiosk {
  private readonly reports: Reports;
  private terms: Terms | undefined;

  constructor(
    private readonly device: Device,
    private readonly connection: Connection,
  ) {
    this.reports = new Reports(connection);
    this.terms = connection.folder.read(`terms-${connection.machine}`);
    // After a power cut, the counters tell how far the last payment got.
    if (this.reports.open) this.finish(this.reports.open);
  }

  /** Take no cash while this is false. */
  get isReady(): boolean {
    return !!this.terms && this.waiting < MAX_WAITING;
  }

  get waiting(): number {
    return this.reports.waiting;
  }

  /** The rate to show to the customer. Take no cash of a currency that has none. */
  rateOf(currency: string): number | undefined {
    return this.terms?.money.currencies.find(({ code }) => code === currency)?.rate ?? undefined;
  }

  /** Tells the POS, after a power cut, how a payment ended. Undefined if no cash moved. */
  outcomeOf(receipt: string): Outcome | undefined {
    const report = this.reports.all.findLast(({ body }) => body.receipt === receipt);
    return report && outcomeOf(report);
  }

  /** Call this for each piece that comes in. Until `sell`, the payment is stored as a cancel. */
  take(cash: Cash): void {
    const { open } = this.reports;
    const isSameCustomer = open?.body.receipt === cash.receipt;
    // A payment that the POS has left open must not be overwritten.
    if (open && !isSameCustomer) this.finish(open);
    const today = cash.currency ? (this.rateOf(cash.currency) ?? 0) : undefined;
    const rate = isSameCustomer ? open.body.rate : today;
    const due = this.dueFor(worth(cash.inserted, rate), 0)!;
    this.store({ kind: 'cancel', body: { ...cash, rate }, due });
  }

  /** Close the slots first. It cancels if the price is not covered, or if no pieces can pay the change. */
  async sell(price: number): Promise<Outcome> {
    const { body } = this.reports.open!;
    const due = this.dueFor(worth(body.inserted!, body.rate), thousandths(price));
    if (due === undefined) return this.cancel();
    const pieces = this.choose(due, await this.askForChange(price));
    if (worth(pieces) < due) return this.cancel();
    return this.pay({ kind: 'sale', body: { ...body, price }, due }, pieces);
  }

  /** Gives back as much as it can. */
  async cancel(): Promise<Outcome> {
    const { body, due } = this.reports.open!;
    return this.pay({ kind: 'cancel', body, due }, this.choose(due, await this.askForChange(0)));
  }

  /** Pays a refund, a deposit or cash-back, in whole or not at all. */
  async payOut(body: {
    receipt: string;
    amount: number;
    refundOf?: string;
  }): Promise<Outcome | { refused: string }> {
    if (this.reports.open) throw new Error('Sell or cancel the open payment first.');
    // It asks even while reports wait, since only the service knows what is left of a receipt.
    const quote = await this.ask('Payout/Quote', body);
    const problem = quote && quote.status !== 200 && (quote.body as Problem);
    if (problem && problem.code !== 'CHANGE_UNAVAILABLE') return { refused: problem.detail };
    if (!quote && body.amount > (this.terms!.limits.maxPayout ?? 0))
      return { refused: "The amount is above this lane's limit." };

    const due = this.dueFor(thousandths(body.amount), 0)!;
    const pieces = this.choose(due, quote);
    if (worth(pieces) < due) return { refused: 'This lane lacks the pieces.' };
    return this.pay({ kind: 'payout', body, due }, pieces);
  }

  /** Call this after each payment. The customer need not wait for it. */
  report(): Promise<void> {
    return this.reports.send();
  }

  async tick(): Promise<void> {
    const { machine, send, folder } = this.connection;
    this.reports.tidy();
    await this.report();
    const { waiting, device } = this;
    const status = { waiting, without: device.jammed(), cashbox: device.cashbox() };
    await send({ method: 'PUT', path: `Machines/${machine}/Status`, body: status });

    const money = await send({ method: 'GET', path: 'Currencies' });
    const limits = await send({ method: 'GET', path: `Machines/${machine}` });
    if (money?.status !== 200 || limits?.status !== 200) return;
    this.terms = { money: money.body, limits: limits.body } as Terms;
    folder.write(`terms-${machine}`, this.terms);
  }

  /** While reports wait, the service does not know the stock, so asking would only cost time. */
  private async askForChange(price: number): Promise<Reply | undefined> {
    if (this.waiting > 0) return undefined;
    return this.ask('Checkout/Quote', { ...this.reports.open!.body, rate: undefined, price });
  }

  private ask(route: string, body: object): Promise<Reply | undefined> {
    const { machine, send } = this.connection;
    const without = this.device.jammed().join();
    const path = `${route}?machine=${machine}${without && `&without=${without}`}`;
    return send({ method: 'POST', path, body, timeoutMs: ASK_TIMEOUT_MS });
  }

  /** The quoted pieces, if they are what is due and the device has them. Otherwise its own pick. */
  private choose(due: number, quote: Reply | undefined): Pieces {
    const payable = { ...this.device.levels() };
    for (const denomination of this.device.jammed()) delete payable[denomination];
    if (quote?.status === 200 && this.waiting === 0) {
      const { change } = quote.body as { change: Pieces };
      if (worth(change) === due && worth(excess(change, payable)) === 0) return change;
    }
    return pickChange(due, payable, this.terms!.limits.maxChangePieces ?? Infinity);
  }

  /** The payment is on the disk before any piece moves. */
  private async pay(payment: Omit<Payment, 'levels' | 'atMs'>, pieces: Pieces): Promise<Outcome> {
    const report = this.store(payment);
    await this.device.dispense(pieces).catch((error: unknown) => {
      this.connection.callAttendant(`The device has failed: ${String(error)}`);
    });
    return this.finish(report);
  }

  private store(payment: Omit<Payment, 'levels' | 'atMs'>): Report {
    return this.reports.store({ ...payment, levels: this.device.levels(), atMs: Date.now() });
  }

  private finish(report: Report): Outcome {
    this.reports.update(report, { dispensed: excess(report.levels, this.device.levels()) });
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
