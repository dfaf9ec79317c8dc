import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { median } from '../../harness/report.js';
import { get, medianMs, percentile } from '../load.js';
import { Subject } from '../subject.js';
import { type Figure, ms, onBothEngines, times } from './figure.js';

const [WARM_UP, CUSTOMERS] = [100, 500];
/** A lone kiosk's requests find the service at rest, which is slower than one that is kept busy. */
const PAUSE_MS = 20;
const PAYMENT = { inserted: { 1000: 1 }, price: 700 };
const PAID = { dispensed: { 100: 1, 200: 1 }, stacked: { 1000: 1 }, secondsAgo: 1 };

async function waitMs(subject: Subject, request: string): Promise<number> {
  await setTimeout(PAUSE_MS);
  return medianMs(await subject.run({ clients: 1, seconds: 0, request: () => request }));
}

async function measure(engine: string, subject: Subject): Promise<Figure[]> {
  await subject.equip();
  const post = (path: string, body: object): Promise<number> =>
    waitMs(subject, subject.fromLane(0, 'POST', path, JSON.stringify(body)));
  const waits: Record<'liveness' | 'quote' | 'report', number>[] = [];
  for (let customer = 0; customer < WARM_UP + CUSTOMERS; customer++) {
    const payment = { ...PAYMENT, receipt: `R-${customer}` };
    waits.push({
      liveness: await waitMs(subject, get('/health/live')()),
      quote: await post('Checkout/Quote', payment),
      report: await post('Checkout', { ...payment, ...PAID }),
    });
    subject.entries++;
  }
  const measured = waits.slice(WARM_UP);
  const livenessMs = median(measured.map(({ liveness }) => liveness));
  return (['quote', 'report'] as const).map((step) => {
    const stepMs = measured.map((wait) => wait[step]);
    return {
      What: `${engine}: a lone kiosk's ${step}, against /health/live`,
      Result: times(median(stepMs) / livenessMs),
      From: `${ms(median(stepMs))} / ${ms(livenessMs)}; 99th percentile ${ms(percentile(stepMs, 0.99))}`,
    };
  });
}

/** The waits that a customer feels, at a lane that has a key, a capacity and a store. */
export function kiosk(): Promise<Figure[]> {
  return onBothEngines(async (engine, newDatabase) =>
    Subject.with(1, { ...(await newDatabase()), OPERATOR_KEY: randomUUID() }, (subject) =>
      measure(engine, subject),
    ),
  );
}
