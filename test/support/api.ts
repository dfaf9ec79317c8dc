import { request } from 'node:http';
import { setTimeout } from 'node:timers/promises';

/** Not fetch, which costs more than the service's own work on a request. */
function exchange(url: URL, body, options) {
  return new Promise((resolve, reject) => {
    const sent = request(url, options, (reply) => {
      let text = '';
      reply.setEncoding('utf8').on('data', (chunk) => (text += chunk));
      reply.on('end', () => resolve({ reply, text })).on('error', reject);
    });
    sent.on('error', reject).end(body === undefined ? undefined : Buffer.from(body));
  });
}

/** A client of the service, over real HTTP. Paths without a leading slash are under /api/v1. */
export class Api {
  constructor(
    readonly url: string,
    private readonly options: { key?: string; machine?: string } = {},
  ) {}

  get machine() {
    return this.options.machine ?? 'default';
  }

  as(key: string | undefined) {
    return new Api(this.url, { ...this.options, key });
  }

  on(machine: string) {
    return new Api(this.url, { ...this.options, machine });
  }

  /** A string or Buffer is sent as it is; anything else as JSON. */
  async send(method: string, path: string, body?, headers = {}) {
    const { key, machine } = this.options;
    const target = path.startsWith('/') ? path : `/api/v1/${path}`;
    const query = machine ? `${path.includes('?') ? '&' : '?'}machine=${machine}` : '';
    const bytes = typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body);
    const { reply, text } = await exchange(new URL(this.url + target + query), bytes, {
      method,
      headers: {
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...(key && { authorization: `Bearer ${key}` }),
        ...headers,
      },
    });
    const isJson = text !== '' && reply.headers['content-type']?.includes('json');
    return {
      status: reply.statusCode,
      headers: { ...reply.headers },
      body: isJson ? JSON.parse(text) : text,
    };
  }

  get(path: string, headers = {}) {
    return this.send('GET', path, undefined, headers);
  }

  post(path: string, body?, idempotencyKey?: string) {
    return this.send(
      'POST',
      path,
      body,
      idempotencyKey === undefined ? {} : { 'idempotency-key': idempotencyKey },
    );
  }

  /** The body of a reply that must be a success. */
  async ok(method: string, path: string, body?) {
    const reply = await this.send(method, path, body);
    if (reply.status !== 200) throw new Error(`${method} ${path}: ${JSON.stringify(reply.body)}`);
    return reply.body;
  }

  load(pieces, currency?: string) {
    return this.ok('POST', currency ? `Stock?currency=${currency}` : 'Stock', pieces);
  }

  stock(currency?: string) {
    return this.ok('GET', currency ? `Stock?currency=${currency}` : 'Stock');
  }

  /** The recycler, then the cashbox. */
  places() {
    return Promise.all(
      ['recycler', 'cashbox'].map((place) => this.ok('GET', `Stock?place=${place}`)),
    );
  }

  async differences() {
    const { differences } = await this.ok('GET', 'Differences?limit=1000');
    return Object.fromEntries(differences.map(({ sequence, owed }) => [sequence, owed]));
  }

  async summary() {
    return (await this.ok('GET', 'Ledger/Summary')).currencies.HUF;
  }

  async newMachine(id: string, settings = {}) {
    await this.ok('PUT', `Machines/${id}`, settings);
    return this.on(id);
  }

  async ledger(query = '') {
    const entries = [];
    for (let after = 0; after !== null;) {
      const page = await this.ok('GET', `Ledger?limit=1000&after=${after}${query}`);
      entries.push(...page.entries);
      after = page.next;
    }
    return entries;
  }

  async feed(from = 0, limit = 1000) {
    const items = [];
    for (let after = from; after !== null;) {
      const page = await this.ok('GET', `Feed?limit=${limit}&after=${after}`);
      items.push(...page.items);
      after = page.next;
    }
    return items;
  }
}

export function refusal(status: number, code: string, detail?: string | RegExp) {
  const matcher =
    detail instanceof RegExp ? expect.stringMatching(detail) : (detail ?? expect.any(String));
  return { status, body: { status, code, detail: matcher } };
}

/** Polls until the attempt gives something truthy. A lost connection counts as not yet. */
export async function eventually(attempt: () => unknown) {
  for (let tries = 0; tries < 2000; tries++) {
    const result = await Promise.resolve()
      .then(attempt)
      .catch(() => undefined);
    if (result) return result;
    await setTimeout(25);
  }
  throw new Error(`Gave up on: ${attempt}`);
}

export function range(length: number) {
  return Array.from({ length }, (_, index) => index);
}
