import { whole } from '../../harness/report.js';
import { medianMs } from '../load.js';
import { Subject } from '../subject.js';
import { type Figure, inTurns, onBothEngines } from './figure.js';

const [FEW, MANY] = [100, 10_000];
/** Few reports are timed, because each adds an offset. */
const [ROUNDS, REPORTS_IN_ROUND] = [21, 5];
const SALE = { inserted: { 1000: 1 }, price: 900 };
const LATE_SALE = { ...SALE, stacked: { 1000: 1 }, dispensed: { 100: 1 }, secondsAgo: 3600 };
/** A surplus that every report can be offset against. */
const IN_CASHBOX = { 100: 100_000, 1000: 100_000 };

/** A lane with sales that may yet be reported as jammed, then a count of its cashbox, and then offsets. */
class Backlog {
  /** The sequence of the last sale that has jammed. Entry 1 is the load. */
  private jammed = 1;
  private offsetsOfLateReport = 1;

  constructor(
    private readonly subject: Subject,
    private readonly lane: number,
  ) {}

  async fill(offsets: number): Promise<this> {
    await this.book(ROUNDS * REPORTS_IN_ROUND + 1, 'Checkout?', SALE);
    await this.book(1, 'Stock/Recount?place=cashbox&', IN_CASHBOX);
    await this.book(offsets, 'Checkout?', LATE_SALE, 1);
    return this;
  }

  async countRecycler(): Promise<void> {
    await this.book(1, 'Stock/Recount?place=recycler&', { 100: 100_000 });
    this.offsetsOfLateReport = 2;
  }

  async paySurplus(): Promise<void> {
    await this.book(1, 'Stock/Withdraw?', { 5: 1_000_000 });
    await this.book(1, 'Checkout?', { inserted: { 10: 1 }, price: 5, dispensed: { 5: 1 } }, 1);
  }

  lateReportMs(): Promise<number> {
    return this.time(REPORTS_IN_ROUND, () => 'Checkout', LATE_SALE, this.offsetsOfLateReport);
  }

  jamReportMs(reports = REPORTS_IN_ROUND): Promise<number> {
    return this.time(reports, () => `Ledger/${++this.jammed}/Dispensed`, {}, 1);
  }

  /** `implied` is the number of entries that each request books beside its own. */
  private async book(count: number, path: string, body: object, implied = 0): Promise<void> {
    await this.subject.book(count, () => `${path}machine=lane-${this.lane}`, body);
    this.subject.entries += count * implied;
  }

  private async time(
    count: number,
    path: () => string,
    body: object,
    implied: number,
  ): Promise<number> {
    const { subject, lane } = this;
    let left = count;
    const request = (): string | undefined =>
      left-- > 0
        ? subject.fromLane(lane, 'POST', `${path()}?machine=lane-${lane}`, JSON.stringify(body))
        : undefined;
    subject.entries += count * (1 + implied);
    return medianMs(await subject.run({ clients: 1, seconds: 60, request }));
  }
}

type Step<Result> = (backlog: Backlog) => Promise<Result>;

const late: Step<number> = (backlog) => backlog.lateReportMs();
/** The long backlog goes through these in order. */
const CASES: [what: string, between: Step<unknown>, timed: Step<number>][] = [
  ['a late report, since a jam report', (backlog) => backlog.jamReportMs(1), late],
  ['a late report, since an implied surplus', (backlog) => backlog.paySurplus(), late],
  ['a jam report', late, (backlog) => backlog.jamReportMs()],
  ['a late report, since another count', (backlog) => backlog.countRecycler(), late],
];

async function measure(engine: string, subject: Subject): Promise<Figure[]> {
  const long = await new Backlog(subject, 0).fill(MANY);
  const figures: Figure[] = [];
  for (const [at, [what, between, timed]] of CASES.entries()) {
    const short = await new Backlog(subject, at + 1).fill(FEW);
    for (const [, earlier] of CASES.slice(0, at + 1)) await earlier(short);
    await between(long);
    const title = `${engine}: ${what}, after ${whole(MANY)} offsets against ${FEW}`;
    figures.push(
      await inTurns(
        title,
        ROUNDS,
        () => timed(long),
        () => timed(short),
      ),
    );
  }
  return figures;
}

export function offsets(): Promise<Figure[]> {
  return onBothEngines(async (engine, newDatabase) =>
    Subject.with(1 + CASES.length, await newDatabase(), (subject) => measure(engine, subject)),
  );
}
