import { DataSource } from 'typeorm';
import { SalesRepository } from '../../src/checkout/sales.repository.js';
import { LedgerWriteRepository } from '../../src/ledger/ledger-write.repository.js';
import { MachinesRepository } from '../../src/machines/machines.repository.js';
import { DEADLINE_MS, UnitOfWork } from '../../src/platform/database/unit-of-work.js';
import { StockRepository } from '../../src/stock/stock.repository.js';
import { StockService } from '../../src/stock/stock.service.js';
import { range, refusal } from '../support/api.js';
import { startApp } from '../support/app.js';
import { afterTest, STORED_PROFILES } from '../support/scratch.js';

const SALE = { inserted: { 100: 1 }, price: 95 };

const WRITES = [
  [MachinesRepository, 'advance'],
  [StockRepository, 'update'],
  [LedgerWriteRepository, 'append'],
  [SalesRepository, 'insert'],
] as const;

it('a stored number beyond 2^53 fails a read on PostgreSQL, and is not rounded', async () => {
  const { app } = await startApp('Postgres');
  await expect(app.get(DataSource).query('SELECT 9007199254740993')).rejects.toThrow(
    'too large to be read exactly',
  );
});

describe.each(STORED_PROFILES)('transactions on %s', (profile) => {
  it('leave no trace of a checkout that fails after any of its writes', async () => {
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

  it('acknowledge no sale whose last write the database refuses', async () => {
    const { app, api } = await startApp(profile);
    await api.load({ 5: 1 });
    await app.get(DataSource).query('DROP TABLE sales');
    expect(await api.post('Checkout', SALE)).toMatchObject(refusal(500, 'INTERNAL_ERROR'));
    expect(await api.stock()).toEqual({ 5: 1 });
  });

  it.each([
    ['a negative count', 'UPDATE stock SET count = -1', /stock_count_not_negative/],
    ['a repeated key', `UPDATE ledger_entries SET idempotency_key = 'a'`, /unique/i],
  ])('cannot store %s, which the schema forbids', async (_, sql, cause) => {
    const { app, api } = await startApp(profile);
    for (const key of ['a', 'b']) await api.post('Stock', { 5: 1 }, key);
    await expect(app.get(DataSource).query(sql)).rejects.toThrow(cause);
  });

  it('begin no booking that has waited past its time', async () => {
    const { app, api } = await startApp(profile);
    const coin = { currency: 'HUF', pieces: new Map([[5000, 1]]) };
    const waiting = app
      .get(StockService)
      .load({ machineId: 'default', idempotencyKey: null, by: null }, coin);
    const late = performance.now() + DEADLINE_MS + 1;
    const clock = jest.spyOn(performance, 'now').mockReturnValue(late);
    afterTest(() => clock.mockRestore());
    await expect(waiting).rejects.toMatchObject({ code: 'UNAVAILABLE' });
    clock.mockRestore();
    expect(await api.ledger()).toEqual([]);
  });

  it('are refused only as far as they do not fit in the queue', async () => {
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
