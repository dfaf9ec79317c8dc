import { randomUUID } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { currenciesWith } from '../harness/currencies.js';
import { type Place, runCommand, ServiceProcess } from '../harness/service-process.js';
import { nextCustomer, SUPERMARKET } from '../harness/simulation/shops.js';
import { seededRandom } from '../src/platform/common/random.js';
import { toMajor } from '../src/platform/common/units.js';
import { piecesToJson } from '../src/money/pieces.js';
import { countOf, type Load, type LoadResult, runLoad, withBody } from './load.js';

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
export class Store {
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
    scenario: (store: Store) => Promise<T>,
  ): Promise<T> {
    const place = { folder: mkdtempSync(join(tmpdir(), 'checkout-bench-')), environment };
    const store = new Store(place, await ServiceProcess.start(place), machines);
    try {
      await store.sendEach(machines, 'PUT', (lane) => `Machines/lane-${lane}`, {});
      await store.book(machines, (lane) => `Stock?machine=lane-${lane}`, FULL_TUBES);
      const result = await scenario(store);
      const { status, stdout } = await runCommand(place, 'verify');
      if (status !== 0 || !stdout.includes(`entries: ${store.entries})`)) {
        throw new Error(`${store.entries} entries were acknowledged, but verify says: ${stdout}`);
      }
      console.error(stdout.trim());
      return result;
    } finally {
      await store.service.stop();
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
      const headers = `Idempotency-Key: ${randomUUID()}\r\n${bearer(this.keys[lane])}`;
      return withBody('POST', `Checkout?machine=lane-${lane}`, body, headers);
    };
    const result = await this.run({ clients, seconds, everyMs, request });
    this.entries += countOf(result, 200);
    return result;
  }

  /** One entry for each number below the count. */
  async book(count: number, path: (n: number) => string, body: object): Promise<void> {
    await this.sendEach(count, 'POST', path, body);
    this.entries += count;
  }

  /** Gives each machine a key, and a capacity at which most notes overflow. */
  async equip(): Promise<void> {
    const capacity = { 1000: 30, 5000: 30, 10_000: 0, 20_000: 0 };
    await this.sendEach(this.machines, 'PUT', (lane) => `Machines/lane-${lane}`, { capacity });
    const headers = { authorization: `Bearer ${this.place.environment!.OPERATOR_KEY}` };
    for (let lane = 0; lane < this.machines; lane++) {
      const reply = await fetch(`${this.service.url}/api/v1/Machines/lane-${lane}/Key`, {
        method: 'POST',
        headers,
      });
      this.keys.push(((await reply.json()) as { key: string }).key);
    }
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
    const headers = bearer(this.place.environment?.OPERATOR_KEY);
    const request = (): string | undefined =>
      sent < count ? withBody(method, path(sent++), JSON.stringify(body), headers) : undefined;
    await this.run({ clients: 16, seconds: MAX_SETUP_SECONDS, request });
  }

  private async run(load: Omit<Load, 'url'>): Promise<LoadResult> {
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
