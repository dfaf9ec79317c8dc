import fc from 'fast-check';
import { isDeepStrictEqual } from 'node:util';
import { startApp } from '../support/app.js';
import { payableAmounts, plus, size, worth } from '../support/brute-force.js';
import { byLength } from '../support/long-runs.js';
import { STORED_PROFILES } from '../support/scratch.js';
import { close, expectToAddUp, journalBalances, unbrokenClosings } from '../support/store.js';

const RATES = { HUF: 1, EUR: 414 };
const PATHS = {
  load: 'Stock',
  withdrawal: 'Stock/Withdraw',
  recount: 'Stock/Recount',
  sale: 'Checkout',
  quote: 'Checkout/Quote',
};

const piecesOf = (values) =>
  fc.dictionary(fc.constantFrom(...values.map(String)), fc.integer({ min: 1, max: 4 }), {
    maxKeys: 4,
    noNullPrototype: true,
  });
const cash = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({
      currency: fc.constant('HUF'),
      pieces: piecesOf([5, 10, 20, 50, 100, 200]),
    }),
  },
  { weight: 1, arbitrary: fc.record({ currency: fc.constant('EUR'), pieces: piecesOf([1, 2]) }) },
);
const steps = fc.record({
  kind: fc.constantFrom('load', 'load', 'sale', 'sale', 'sale', 'quote', 'withdrawal', 'recount'),
  cash,
  overpaid: fc.integer({ min: -20, max: 250 }),
  key: fc.option(fc.nat(40).map(String), { nil: undefined, freq: 3 }),
  then: fc.constantFrom('closing', 'reversal', 'reversal', ...Array(13).fill('nothing')),
  repeat: fc.option(fc.nat(), { freq: 2 }).map((n) => (n !== null && n % 2 ? n : null)),
});

/** The rules once more, in the plainest terms. It checks each reply, then follows it. */
class Model {
  stock = { HUF: {}, EUR: {} };
  entries = [];
  seen = new Set();
  closings = 0;
  private readonly keys = new Map();
  /** What each entry was asked to move, by its sequence. */
  private readonly requests = new Map();

  constructor(private readonly extraPieces: number) {}

  follow(request, key, reply) {
    const earlier = request.kind !== 'quote' && this.keys.get(key);
    this.seen.add(reply.body.code ?? (earlier ? 'replay' : request.kind));
    if (earlier && !isDeepStrictEqual(earlier.request, request))
      return expect(reply.status).toBe(422);
    if (earlier) {
      expect(reply.headers).toMatchObject({
        'idempotent-replayed': 'true',
        'ledger-sequence': earlier.sequence,
      });
      return expect(reply.body).toEqual(earlier.body);
    }
    const refusal = this.refusalOf(request);
    expect(reply.body.code).toBe(refusal);
    expect(reply.status).toBe(refusal ? 400 : 200);
    if (refusal) return;
    if (request.kind === 'quote') return this.checkChange(request, reply.body.change);

    if (request.kind === 'sale') this.sell(request, reply.body);
    else expect(reply.body).toEqual(this.restock(request));
    const sequence = String(this.entries.push({ kind: request.kind, idempotencyKey: key ?? null }));
    expect(reply.headers['ledger-sequence']).toBe(sequence);
    if (key) this.keys.set(key, { request, sequence, body: reply.body });
    this.requests.set(Number(sequence), request);
  }

  close({ number, lastSequence, stock }) {
    const sequence = this.entries.push({ kind: 'withdrawal' });
    this.requests.set(sequence, { kind: 'withdrawal', currency: 'HUF', pieces: {} });
    expect({ number, lastSequence }).toEqual({ number: ++this.closings, lastSequence: sequence });
    expect({ HUF: {}, EUR: {}, ...stock }).toEqual(this.stock);
  }

  reverse(sequence, reply) {
    const { kind, currency, pieces = {} } = this.requests.get(sequence) ?? {};
    const opposite = { kind: { load: 'withdrawal', withdrawal: 'load' }[kind], currency, pieces };
    const isCounted = [...this.requests].some(
      ([later, request]) =>
        later > sequence &&
        request.kind === 'recount' &&
        request.currency === currency &&
        size(pieces) > 0,
    );
    const refusal = !opposite.kind || isCounted ? 'NOT_REVERSIBLE' : this.refusalOf(opposite);
    expect(reply.body.code).toBe(refusal);
    this.seen.add(refusal ?? 'reversal');
    if (refusal) return;
    this.restock(opposite);
    expect(reply.body).toEqual(this.stock[size(pieces) > 0 ? currency : 'HUF']);
    this.entries.push({ kind: opposite.kind, reverses: sequence });
    this.requests.delete(sequence);
  }

  private refusalOf(request) {
    const { kind, currency, pieces, price } = request;
    if (
      kind === 'withdrawal' &&
      Object.values(plus(this.stock[currency], pieces, -1)).some((count) => count < 0)
    ) {
      return 'INSUFFICIENT_STOCK';
    }
    if (price === undefined) return undefined;
    if (worth(pieces) * RATES[currency] < price) return 'PRICE_NOT_COVERED';
    return this.payout(request).fewest === undefined ? 'CHANGE_UNAVAILABLE' : undefined;
  }

  private payout({ currency, pieces, price }) {
    const total = Math.round((worth(pieces) * RATES[currency] - price) / 5) * 5;
    const available = plus(this.stock.HUF, currency === 'HUF' ? pieces : {});
    return { total, available, fewest: payableAmounts(available, total).get(total) };
  }

  private checkChange(request, change) {
    const { total, available, fewest } = this.payout(request);
    expect(worth(change)).toBe(total);
    expect(size(change)).toBeLessThanOrEqual(fewest + this.extraPieces);
    expect(Object.values(plus(available, change, -1)).filter((count) => count < 0)).toEqual([]);
  }

  private sell(request, change) {
    this.checkChange(request, change);
    this.stock[request.currency] = plus(this.stock[request.currency], request.pieces);
    this.stock.HUF = plus(this.stock.HUF, change, -1);
  }

  private restock({ kind, currency, pieces }) {
    const held = kind === 'recount' ? {} : this.stock[currency];
    return (this.stock[currency] = plus(held, pieces, kind === 'withdrawal' ? -1 : 1));
  }
}

function toRequest({ kind, cash: { currency, pieces }, overpaid }) {
  const isPayment = kind === 'sale' || kind === 'quote';
  const price = isPayment ? Math.max(0, worth(pieces) * RATES[currency] - overpaid) : undefined;
  return { kind, currency, pieces: { ...pieces }, price };
}

function send(api, { kind, currency, pieces, price }, key) {
  return price === undefined
    ? api.post(`${PATHS[kind]}?currency=${currency}`, pieces, key)
    : api.post(PATHS[kind], { inserted: pieces, price, currency }, key);
}

it.each(STORED_PROFILES)(
  'answers random runs as an independent model does, on %s',
  async (profile) => {
    const service = await startApp(profile);
    const seen = new Set();
    let machines = 0;

    const property = fc.asyncProperty(
      fc.array(steps, { minLength: 40, maxLength: 60 }),
      async (run) => {
        const api = await service.api.newMachine(`lane-${machines++}`);
        const model = new Model(profile === 'Postgres' ? 4 : 0);
        for (const [at, drawn] of run.entries()) {
          const step = drawn.repeat === null ? drawn : run[drawn.repeat % (at + 1)];
          const request = toRequest(step);
          model.follow(request, step.key, await send(api, request, step.key));
          if (drawn.then === 'closing') model.close(await close(api));
          if (drawn.then === 'reversal' && model.entries.length > 0) {
            const sequence = Math.max(1, model.entries.length - (at % 5));
            model.reverse(sequence, await api.post(`Ledger/${sequence}/Reverse?note=slip`));
          }
        }
        model.close(await close(api));
        expect(await unbrokenClosings(api)).toHaveLength(model.closings);
        const journal = await journalBalances(api);

        const entries = await api.ledger();
        expect(entries).toMatchObject(
          model.entries.map((entry, at) => ({ ...entry, sequence: at + 1 })),
        );
        const { currencies } = await api.ok('GET', 'Ledger/Summary');
        expectToAddUp({ currencies });
        for (const [code, stock] of Object.entries(model.stock)) {
          expect(await api.stock(code)).toEqual(stock);
          expect(
            entries.reduce(
              (sum, entry) => plus(plus(sum, entry.in[code] ?? {}), entry.out[code] ?? {}, -1),
              {},
            ),
          ).toEqual(stock);
          expect(currencies[code]?.closing ?? 0).toBe(worth(stock));
          expect(journal[`cash ${code}`] ?? 0).toBe(worth(stock));
        }
        model.seen.forEach((outcome) => seen.add(outcome));
      },
    );
    await fc.assert(property, {
      seed: profile === 'Postgres' ? 5 : 4,
      numRuns: byLength({ usual: 8, long: 15 }),
    });

    const refusals = [
      'CHANGE_UNAVAILABLE',
      'IDEMPOTENCY_KEY_REUSED',
      'INSUFFICIENT_STOCK',
      'PRICE_NOT_COVERED',
      'NOT_REVERSIBLE',
    ];
    expect([...seen].sort()).toEqual(
      [...refusals, 'replay', 'reversal', ...Object.keys(PATHS)].sort(),
    );
  },
);
