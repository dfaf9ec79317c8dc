// Steps 3 to 5 of docs/devices.md: report each payment, hold a refused one, and keep booked ones for a week.
import { randomUUID } from 'node:crypto';
import type { Pieces } from './change.js';
import type { Folder } from './folder.js';
import type { Problem, Send } from './service.js';

const PATHS = { sale: 'Checkout', cancel: 'Checkout/Cancel', payout: 'Payout' };
const KEEP_MS = 7 * 24 * 60 * 60 * 1000;

export interface Payment {
  kind: keyof typeof PATHS;
  /** The request's body, without `dispensed` and `secondsAgo`. */
  body: {
    receipt: string;
    inserted?: Pieces;
    stacked?: Pieces;
    currency?: string;
    rate?: number;
    price?: number;
    refundOf?: string;
  };
  /** What the customer should get, in thousandths. */
  due: number;
  /** The device's counters before it paid. Absent until it is told to. */
  levels?: Pieces;
}

/** A payment as it is stored. It is open until it has `dispensed`. */
export interface Report extends Payment {
  machine: string;
  number: number;
  key: string;
  atMs: number;
  dispensed?: Pieces;
  bookedAtMs?: number;
}

export interface Connection {
  machine: string;
  send: Send;
  folder: Folder;
  callAttendant: (message: string) => void;
}

export class Reports {
  /** This machine's, oldest first. */
  all: Report[];
  /** Those without a 200 since the start. Sending booked ones again refills a restored database. */
  private readonly unconfirmed: Set<Report>;
  private readonly refused = new Set<Report>();
  private lastNumber: number;
  private isSending = false;

  constructor(private readonly connection: Connection) {
    const { machine, folder, callAttendant } = connection;
    const names = folder.names().filter((name) => name.startsWith('report-'));
    const stored = names.map((name) => folder.read<Report>(name)!);
    this.lastNumber = stored.at(-1)?.number ?? 0;
    this.all = stored.filter((report) => report.machine === machine);
    this.unconfirmed = new Set(this.all);
    const stray = stored.find((report) => report.machine !== machine && !report.bookedAtMs);
    if (stray) callAttendant(`This kiosk has unsent reports of the machine ${stray.machine}.`);
  }

  get waiting(): number {
    return this.all.filter(({ dispensed, bookedAtMs }) => dispensed && !bookedAtMs).length;
  }

  get open(): Report | undefined {
    return this.all.findLast(({ dispensed }) => !dispensed);
  }

  /** A quote cannot allow for such a refund. */
  hasUnbookedRefundOf(receipt: string): boolean {
    const keyOf = (number = ''): string => number.trim().toLowerCase();
    return this.all.some(
      ({ body, bookedAtMs }) => !bookedAtMs && keyOf(body.refundOf) === keyOf(receipt),
    );
  }

  /** Stores the payment, in place of the open one if there is one. */
  store(payment: Payment): Report {
    const atMs = Date.now();
    if (this.open) return this.update(this.open, { ...payment, atMs });
    const { machine } = this.connection;
    const report = { ...payment, atMs, machine, number: ++this.lastNumber, key: randomUUID() };
    this.all.push(report);
    this.unconfirmed.add(report);
    return this.update(report, {});
  }

  update(report: Report, change: Partial<Report>): Report {
    this.connection.folder.write(nameOf(report), Object.assign(report, change));
    return report;
  }

  /** Sends the reports in order, until one gets no answer. */
  async send(): Promise<void> {
    if (this.isSending) return;
    this.isSending = true;
    try {
      for (const report of this.unconfirmed) {
        if (report.dispensed && !this.refused.has(report) && !(await this.sendOne(report))) return;
      }
    } finally {
      this.isSending = false;
    }
  }

  /** Gives the refused reports another try, and deletes those that were booked over a week ago. */
  tidy(): void {
    this.refused.clear();
    const isOld = (report: Report): boolean =>
      !this.unconfirmed.has(report) && report.bookedAtMs! < Date.now() - KEEP_MS;
    const old = new Set(this.all.filter(isOld));
    for (const report of old) this.connection.folder.remove(nameOf(report));
    this.all = this.all.filter((report) => !old.has(report));
  }

  /** Returns whether the next report is worth sending. */
  private async sendOne(report: Report): Promise<boolean> {
    const { machine, key, kind, body, dispensed, atMs } = report;
    const reply = await this.connection.send({
      method: 'POST',
      path: `${PATHS[kind]}?machine=${machine}`,
      body: { ...body, dispensed, secondsAgo: Math.max(0, Date.now() - atMs) / 1000 },
      idempotencyKey: key,
    });
    if (!reply) return false;
    if (reply.status === 200) {
      if (!report.bookedAtMs) this.update(report, { bookedAtMs: Date.now() });
      this.unconfirmed.delete(report);
      return true;
    }
    const { detail } = reply.body as Problem;
    this.connection.callAttendant(`The report of ${body.receipt} is refused: ${detail}`);
    // A wrong key is no fault of this report, and all the others would be refused too.
    if (reply.status === 401 || reply.status === 403) return false;
    if (report.bookedAtMs) this.update(report, { bookedAtMs: undefined });
    this.refused.add(report);
    return true;
  }
}

function nameOf({ number }: Report): string {
  return `report-${String(number).padStart(10, '0')}`;
}
