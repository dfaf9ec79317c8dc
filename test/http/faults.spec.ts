import { DataSource } from 'typeorm';
import { SalesRepository } from '../../src/checkout/sales.repository.js';
import { LedgerWriteRepository } from '../../src/ledger/ledger-write.repository.js';
import { MachinesRepository } from '../../src/machines/machines.repository.js';
import { CHANGE_SOLVER } from '../../src/money/solvers/change-solver.js';
import { UnitOfWork } from '../../src/platform/database/unit-of-work.js';
import { StockRepository } from '../../src/stock/stock.repository.js';
import { range, refusal } from '../support/api.js';
import { startAltered, startApp } from '../support/app.js';
import { newPlace, PROFILES } from '../support/scratch.js';

const SALE = { inserted: { 100: 1 }, price: 95 };

const WRITES = [
  [MachinesRepository, 'advance'],
  [StockRepository, 'update'],
  [LedgerWriteRepository, 'append'],
  [SalesRepository, 'insert'],
] as const;

describe.each(PROFILES)('faults on %s', (profile) => {
  it('leaves no trace of a checkout that fails after any of its writes', async () => {
    const { app, api } = await startApp(profile);
    await api.load({ 5: 1 });
    const tables = ['machines', 'stock', 'ledger_entries', 'sales'];
    const dump = () =>
      Promise.all(tables.map((table) => app.get(DataSource).query(`SELECT * FROM ${table}`)));
    const before = await dump();

    for (const [repository, method] of WRITES) {
      const write = repository.prototype[method].bind(app.get(repository));
      jest.spyOn(app.get(repository), method).mockImplementationOnce((...args) => {
        write(...args);
        throw new Error('secret internals');
      });
      const reply = await api.post('Checkout', SALE, 'k');
      expect(reply).toMatchObject(refusal(500, 'INTERNAL_ERROR'));
      expect(JSON.stringify(reply.body)).not.toContain('secret');
      expect(await dump()).toEqual(before);
    }
    expect(await api.post('Checkout', SALE, 'k')).toMatchObject({
      body: { 5: 1 },
      headers: { 'ledger-sequence': '2' },
    });
  });

  it('acknowledges no sale whose last write the database refuses', async () => {
    const { app, api } = await startApp(profile);
    await api.load({ 5: 1 });
    await app.get(DataSource).query('DROP TABLE sales');
    expect(await api.post('Checkout', SALE)).toMatchObject(refusal(500, 'INTERNAL_ERROR'));
    expect(await api.stock()).toEqual({ 5: 1 });
  });

  it('has a schema that refuses a negative count and a repeated key', async () => {
    const { app, api } = await startApp(profile);
    await api.post('Stock', { 5: 1 }, 'a');
    await api.post('Stock', { 5: 1 }, 'b');
    const refusalOf = (sql) =>
      app
        .get(DataSource)
        .query(sql)
        .catch(({ message }) => message);
    expect(await refusalOf('UPDATE stock SET count = -1')).toMatch(/stock_count_not_negative/);
    expect(await refusalOf(`UPDATE ledger_entries SET idempotency_key = 'a'`)).toMatch(/unique/i);
  });

  it('refuses what does not fit in the queue, and books all the rest', async () => {
    const { app, api } = await startApp(profile);
    const work = (tx) =>
      tx.query(`UPDATE machines SET max_change_pieces = coalesce(max_change_pieces, 0) + 1`, []);
    const results = await Promise.allSettled(
      range(3000).map(() => app.get(UnitOfWork).write('default', work)),
    );
    const refused = results.filter(({ status }) => status === 'rejected');
    expect(refused.length).toBeGreaterThanOrEqual(3000 - 1024);
    expect(new Set(refused.map(({ reason }) => reason.code))).toEqual(new Set(['UNAVAILABLE']));
    expect((await api.ok('GET', 'Machines')).machines[0].maxChangePieces).toBe(
      3000 - refused.length,
    );
  });
});

describe('with a provider swapped through its token', () => {
  const startWith = async (token, value) =>
    (
      await startAltered(await newPlace('InMemory'), (builder) =>
        builder.overrideProvider(token).useValue(value),
      )
    ).api;

  it('pays what the bound solver chooses, from the stock and the inserted pieces', async () => {
    const solve = jest.fn(() => new Map([[5000, 2]]));
    const api = await startWith(CHANGE_SOLVER, { solve });
    await api.load({ 5: 2, 10: 1 });
    expect(await api.ok('POST', 'Checkout', { inserted: { 100: 1 }, price: 90 })).toEqual({ 5: 2 });
    expect(solve).toHaveBeenCalledWith(
      new Map([
        [5000, 2],
        [10_000, 1],
        [100_000, 1],
      ]),
      10_000,
      Infinity,
    );
  });

  it('lets no solver pay out pieces that are not there', async () => {
    const api = await startWith(CHANGE_SOLVER, { solve: () => new Map([[5000, 1]]) });
    expect(await api.post('Checkout', SALE)).toMatchObject(refusal(400, 'INSUFFICIENT_STOCK'));
    expect(await api.stock()).toEqual({});
  });

  it('reads the stock through its repository', async () => {
    const api = await startWith(StockRepository, {
      findByMachine: async () => ({
        held: new Map([['HUF', new Map([[20_000, 7]])]]),
        cashbox: new Map(),
      }),
    });
    expect(await api.stock()).toEqual({ 20: 7 });
  });
});
