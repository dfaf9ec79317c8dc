import { randomUUID } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { currenciesWith } from '../harness/currencies.js';
import { type Place, runCommand, ServiceProcess } from '../harness/service-process.js';
import { nextCustomer, SUPERMARKET } from '../harness/simulation/shops.js';
import { piecesToJson } from '../src/money/pieces.js';
import { seededRandom } from '../src/platform/common/random.js';
import { toMajor } from '../src/platform/common/units.js';
import { countOf, download, type Load, type LoadResult, runLoad, withBody } from './load.js';

const MAX_SETUP_SECONDS = 600;

const currencies = currenciesWith();
const random = seededRandom(1);
const PAYMENTS = Array.from({ length: 10_000 }, () => {
  const { inserted, price } = nextCustomer(SUPERMARKET, currencies, random);
  return JSON.stringify({ inserted: piecesToJson(inserted.pieces), price: toMajor(price) });
});
export const FULL_TUBES = piecesToJson(
  new Map(currencies.default.denominations.map((value) => [value, 1_000_000])),
);

/** The built service with default logging, metrics and durability, and its stocked machines. */
export class Subject {
  /** Those that were acknowledged. */
  entries = 0;
  private readonly keys: string[] = [];

  private constructor(
    readonly place: Place,
    readonly service: ServiceProcess,
    private readonly machines: number,
  ) {}

  /** Runs a scenario, then checks that the ledger holds exactly what was acknowledged. */
  static async with<T>(
    machines: number,
    environment: Record<string, string>,
    scenario: (subject: Subject) => Promise<T>,
    { isVerified = true, command }: { isVerified?: boolean; command?: string[] } = {},
  ): Promise<T> {
    const place = { folder: mkdtempSync(join(tmpdir(), 'checkout-bench-')), environment, command };
    const subject = new Subject(place, await ServiceProcess.start(place), machines);
    try {
      await subject.sendEach(machines, 'PUT', (lane) => `Machines/lane-${lane}`, {});
      await subject.book(machines, (lane) => `Stock?machine=lane-${lane}`, FULL_TUBES);
      const result = await scenario(subject);
      if (!isVerified) return result;
      const { status, stdout } = await runCommand(place, 'verify');
      if (status !== 0 || !stdout.includes(`entries: ${subject.entries})`)) {
        throw new Error(`${subject.entries} entries were acknowledged, but verify says: ${stdout}`);
      }
      console.error(stdout.trim());
      return result;
    } finally {
      await subject.service.stop();
      rmSync(place.folder, { recursive: true });
    }
  }

  /** Varied prices, a random machine and a new key on each request. */
  async sell(
    clients: number,
    seconds: number,
    {
      untilEntries = Infinity,
      lanes = this.machines,
      everyMs,
    }: { untilEntries?: number; lanes?: number; everyMs?: number } = {},
  ): Promise<LoadResult> {
    let left = untilEntries - this.entries;
    const request = (): string | undefined => {
      if (left-- <= 0) return undefined;
      const body = PAYMENTS[Math.floor(random() * PAYMENTS.length)]!;
      const lane = Math.floor(random() * lanes);
      return this.fromLane(lane, 'POST', `Checkout?machine=lane-${lane}`, body);
    };
    const result = await this.run({ clients, seconds, everyMs, request });
    this.entries += countOf(result, 200);
    return result;
  }

  /** The text of a kiosk's request, with its machine's key if it has one, and a new Idempotency-Key. */
  fromLane(lane: number, method: string, path: string, body: string): string {
    const headers = `Idempotency-Key: ${randomUUID()}\r\n${bearer(this.keys[lane] ?? this.operatorKey)}`;
    return withBody(method, path, body, headers);
  }

  /** One entry for each number below the count. */
  async book(count: number, path: (n: number) => string, body: object): Promise<void> {
    await this.sendEach(count, 'POST', path, body);
    this.entries += count;
  }

  /** Gives each machine a key, a capacity at which most notes overflow, and a store. */
  async equip(): Promise<void> {
    const capacity = { 1000: 30, 5000: 30, 10_000: 0, 20_000: 0 };
    const store = 'shop';
    await this.ask('PUT', `Stores/${store}`, { safe: 'safe' });
    await this.sendEach(this.machines, 'PUT', (lane) => `Machines/lane-${lane}`, {
      capacity,
      store,
    });
    for (let lane = 0; lane < this.machines; lane++) {
      this.keys.push((await this.ask<{ key: string }>('POST', `Machines/lane-${lane}/Key`)).key);
    }
  }

  /** One request of the operator's, which must succeed. */
  async ask<Body>(method: string, path: string, body?: object): Promise<Body> {
    const reply = await fetch(`${this.service.url}/api/v1/${path}`, {
      method,
      body: JSON.stringify(body),
      headers: {
        authorization: `Bearer ${this.operatorKey}`,
        ...(body && { 'content-type': 'application/json' }),
      },
    });
    if (!reply.ok) throw new Error(`${method} ${path}: ${await reply.text()}`);
    return (await reply.json()) as Body;
  }

  /** Reads a whole reply, by default as the operator, and throws it away. */
  download(path: string, key = this.operatorKey): ReturnType<typeof download> {
    return download(this.service.url, path, bearer(key));
  }

  private get operatorKey(): string | undefined {
    return this.place.environment?.OPERATOR_KEY;
  }

  /** The most that the process has held since it started. Linux only. */
  peakMemory(): string {
    if (process.platform !== 'linux') return 'not measured';
    const kibibytes = /VmHWM:\s*(\d+)/.exec(
      readFileSync(`/proc/${this.service.pid}/status`, 'utf8'),
    )![1];
    return `${Math.round((Number(kibibytes) * 1024) / 1e6)} MB`;
  }

  private async sendEach(
    count: number,
    method: string,
    path: (n: number) => string,
    body: object,
  ): Promise<void> {
    let sent = 0;
    const headers = bearer(this.operatorKey);
    const request = (): string | undefined =>
      sent < count ? withBody(method, path(sent++), JSON.stringify(body), headers) : undefined;
    await this.run({ clients: 16, seconds: MAX_SETUP_SECONDS, request });
  }

  async run(load: Omit<Load, 'url'>): Promise<LoadResult> {
    const result = await runLoad({ url: this.service.url, ...load });
    const unexpected = [...result.latenciesMs.keys()].find(
      (status) => status !== 200 && status !== 503,
    );
    if (unexpected) throw new Error(`A request was answered with ${unexpected}.`);
    return result;
  }
}

function bearer(key: string | undefined): string {
  return key ? `Authorization: Bearer ${key}\r\n` : '';
}
