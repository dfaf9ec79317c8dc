import { randomUUID } from 'node:crypto';
import { whole } from '../../harness/report.js';
import { seededRandom } from '../../src/platform/common/random.js';
import { countOf, get, medianMs } from '../load.js';
import { padLedger } from '../pad-ledger.js';
import { Subject } from '../subject.js';
import { type Figure, inTurns, onBothEngines, ratesInTurns, times } from './figure.js';

export const MACHINES = 100;
const CLIENTS = 32;
const [RATE_ROUNDS, RATE_SECONDS] = [15, 2];
const [FEW, MANY] = [100_000, 1_000_000];
const [ROUNDS, SECONDS] = [9, 0.5];
/** Real sales, whose numbers are spread among those of the copies. */
const REFUNDABLE = 1000;

const random = seededRandom(2);
const below = (count: number): number => Math.floor(random() * count);

/** As the five steps send it. The pieces are those of a usual sale. */
export async function reportsPerSecond(
  subject: Subject,
  nextReceipt: () => number,
): Promise<number> {
  const request = (): string => {
    const lane = below(MACHINES);
    const body = {
      inserted: { 1000: 2 },
      stacked: { 1000: 2 },
      price: 1650,
      dispensed: { 50: 1, 100: 1, 200: 1 },
      secondsAgo: 1,
      receipt: `${lane}/${nextReceipt()}`,
    };
    return subject.fromLane(lane, 'POST', `Checkout?machine=lane-${lane}`, JSON.stringify(body));
  };
  const result = await subject.run({ clients: CLIENTS, seconds: RATE_SECONDS, request });
  subject.entries += countOf(result, 200);
  return result.perSecond;
}

async function reports(engine: string, subject: Subject): Promise<Figure> {
  await subject.equip();
  let receipts = 0;
  return ratesInTurns(
    `${engine}: reports with a receipt, against sales without one`,
    RATE_ROUNDS,
    () => reportsPerSecond(subject, () => ++receipts),
    async () => (await subject.sell(CLIENTS, RATE_SECONDS)).perSecond,
    times,
  );
}

/** A lane with that many receipts. */
class Archive {
  constructor(
    readonly subject: Subject,
    private readonly size: number,
  ) {}

  async fill(): Promise<this> {
    await padLedger(this.subject, this.size - REFUNDABLE, 'receipts');
    for (let sale = 0; sale < REFUNDABLE; sale++) {
      const body = { inserted: { 20_000: 1 }, price: 20_000, receipt: this.numberOf(sale) };
      await this.subject.ask('POST', 'Checkout?machine=lane-0', body);
    }
    this.subject.entries += REFUNDABLE;
    return this;
  }

  async refundMs(): Promise<number> {
    const request = (): string => {
      const body = { amount: 5, refundOf: this.numberOf(below(REFUNDABLE)) };
      return this.subject.fromLane(0, 'POST', 'Payout?machine=lane-0', JSON.stringify(body));
    };
    const result = await this.subject.run({ clients: 1, seconds: SECONDS, request });
    this.subject.entries += countOf(result, 200);
    return medianMs(result);
  }

  async lookupMs(): Promise<number> {
    const request = (): string => get(`/api/v1/Receipts?receipt=R-${below(this.size)}`)();
    return medianMs(await this.subject.run({ clients: 1, seconds: SECONDS, request }));
  }

  private numberOf(sale: number): string {
    return `R-${(sale * this.size) / REFUNDABLE}-sold`;
  }
}

async function growth(engine: string, small: Subject, large: Subject): Promise<Figure[]> {
  const [few, many] = [await new Archive(small, FEW).fill(), await new Archive(large, MANY).fill()];
  const among = `among ${whole(MANY)} receipts against ${whole(FEW)}`;
  const exported = async ({ subject }: Archive): Promise<string> => {
    const { bytes, ms } = await subject.download('/api/v1/Receipts/Export');
    return `${whole(bytes / 1e6)} MB in ${whole(ms / 1000)} s`;
  };
  const figures = [
    await inTurns(
      `${engine}: a lookup, ${among}`,
      ROUNDS,
      () => many.lookupMs(),
      () => few.lookupMs(),
    ),
    await inTurns(
      `${engine}: a refund, ${among}`,
      ROUNDS,
      () => many.refundMs(),
      () => few.refundMs(),
    ),
  ];
  for (const [archive, size] of [
    [few, FEW],
    [many, MANY],
  ] as const) {
    const From = await exported(archive);
    const What = `${engine}: peak memory after exporting ${whole(size)} receipts`;
    figures.push({ What, Result: archive.subject.peakMemory(), From });
  }
  return figures;
}

export function receipts(): Promise<Figure[]> {
  return onBothEngines(async (engine, newDatabase) => [
    await Subject.with(
      MACHINES,
      { ...(await newDatabase()), OPERATOR_KEY: randomUUID() },
      (subject) => reports(engine, subject),
    ),
    ...(await Subject.with(1, await newDatabase(), async (small) =>
      Subject.with(1, await newDatabase(), (large) => growth(engine, small, large)),
    )),
  ]);
}
