import { getRepositoryToken } from '@nestjs/typeorm';
import { DataSource, In, QueryFailedError } from 'typeorm';
import { Machine } from '../../src/machines/machine.entity.js';
import { MachinesRepository } from '../../src/machines/machines.repository.js';
import { Store } from '../../src/machines/store.entity.js';
import { UnitOfWork } from '../../src/platform/database/unit-of-work.js';
import { eventually, range } from '../support/api.js';
import { startApp, startAt } from '../support/app.js';
import {
  afterTest,
  quickPlace,
  shared,
  STORED_PROFILES,
  withSettings,
} from '../support/scratch.js';

const BUMP = `
  UPDATE machines SET max_change_pieces = coalesce(max_change_pieces, 0) + 1 WHERE id = ?
  RETURNING txid_current() AS transaction`;

/** Machines whose writes all begin in one turn of the event loop, and count how often they land. */
async function together(count: number, urlQuery = '') {
  const place = await quickPlace('Postgres');
  const DATABASE_URL = place.environment.DATABASE_URL + urlQuery;
  const { app, api } = await startAt(withSettings(place, { DATABASE_URL }));
  const ids = range(count).map((n) => `lane-${n + 10}`);
  for (const id of ids) await api.newMachine(id);
  const write = (id, then) =>
    app.get(UnitOfWork).write(id, async (tx) => {
      const [{ transaction }] = await tx.query(BUMP, [id]);
      await then?.(tx, id);
      return transaction;
    });
  return {
    app,
    writeAll: (then?) => ids.map((id) => write(id, then).catch((error) => error.code)),
    landed: async () =>
      (await api.ok('GET', 'Machines?after=default')).machines.map((m) => m.maxChangePieces),
  };
}

describe('writes that reach PostgreSQL together', () => {
  it('share a transaction, sixteen at most', async () => {
    const { writeAll, landed } = await together(20);
    const transactions = await Promise.all(writeAll());
    expect([transactions.slice(0, 16), transactions.slice(16)].map((t) => new Set(t).size)).toEqual(
      [1, 1],
    );
    expect(new Set(transactions).size).toBe(2);
    expect(await landed()).toEqual(Array(20).fill(1));
  });

  it.each([
    ['throws', () => Promise.reject({ code: 'thrown' }), 'thrown'],
    ['has a statement fail', (tx) => tx.query('SELECT 1 / 0', []), '22012'],
    ['has a write fail that it did not wait for', (tx) => tx.send('SELECT 1 / 0', []), '22012'],
  ])('land once each, except for one that %s', async (_, fail, code) => {
    const { writeAll, landed } = await together(3);
    const outcomes = await Promise.all(writeAll((tx, id) => id === 'lane-11' && fail(tx)));
    expect(outcomes).toEqual([expect.any(Number), code, expect.any(Number)]);
    expect(await landed()).toEqual([1, null, 1]);
  });

  it('land once each, except for one whose nested transaction fails', async () => {
    const { app, writeAll, landed } = await together(3);
    const nest = (tx, id) =>
      tx
        .withRepository(app.get(getRepositoryToken(Machine)))
        .manager.transaction(async () => id === 'lane-11' && Promise.reject(new Error('Refused.')))
        .catch(() => undefined);
    await Promise.all(writeAll(nest));
    expect(await landed()).toEqual([1, null, 1]);
  });

  it('do not wait for one whose machine is locked', async () => {
    const { app, writeAll, landed } = await together(3);
    const holder = app.get(DataSource).createQueryRunner();
    afterTest(() => holder.release());
    await holder.startTransaction();
    await holder.query(`SELECT 1 FROM machines WHERE id = 'lane-11' FOR UPDATE`);
    const [first, locked, last] = writeAll();
    await Promise.all([first, last]);
    expect(await landed()).toEqual([1, null, 1]);
    await holder.commitTransaction();
    await locked;
    expect(await landed()).toEqual([1, 1, 1]);
  });

  it('are not run again after an outage, which may hide their commit', async () => {
    const { writeAll, landed } = await together(3);
    const commitUnseen = (tx, id) => {
      if (id !== 'lane-12') return;
      tx.send('COMMIT', []);
      tx.send('SELECT pg_terminate_backend(pg_backend_pid())', []);
    };
    expect(await Promise.all(writeAll(commitUnseen))).toEqual(Array(3).fill('UNAVAILABLE'));
    expect(await landed()).toEqual([1, 1, 1]);
  });

  it('are not run again when the driver gives up on a commit that then lands', async () => {
    const { writeAll, landed } = await together(3, '?query_timeout=1000');
    const slowCommit = (tx, id) => id === 'lane-12' && tx.send('SELECT pg_sleep(1.3)', []);
    expect(await Promise.all(writeAll(slowCommit))).toEqual(Array(3).fill('UNAVAILABLE'));
    await eventually(async () => (await landed())[2] === 1);
    expect(await landed()).toEqual([1, 1, 1]);
  });

  it("keep the order of TypeORM's statements and their own", async () => {
    const { app, writeAll } = await together(3);
    const machines = app.get(MachinesRepository);
    const names = [];
    await Promise.all(
      writeAll(async (tx, id) => {
        await machines.get(tx, id);
        await machines.update(tx, id, { name: id.toUpperCase() });
        names.push((await machines.get(tx, id)).name);
      }),
    );
    expect(names).toEqual(['LANE-10', 'LANE-11', 'LANE-12']);
  });
});

describe.each(STORED_PROFILES)('a TypeORM repository in a transaction, on %s', (profile) => {
  const service = shared(() => startApp(profile));
  const stores = () => service.app.get(getRepositoryToken(Store));
  const stored = (...ids) => service.app.get(DataSource).manager.findBy(Store, { id: In(ids) });
  const write = (work) =>
    service.app
      .get(UnitOfWork)
      .writeUnshared('stores', (tx) => work(tx.withRepository(stores()), tx));

  it('commits a `save` with the transaction', async () => {
    await write((bound) => bound.save({ id: 'saved' }));
    expect(await stored('saved')).toMatchObject([{ tolerance: {} }]);
  });

  it('rolls a `save` back with the transaction', async () => {
    const failing = write(async (bound) => {
      await bound.save({ id: 'undone' });
      throw new Error('Too late.');
    });
    await expect(failing).rejects.toThrow('Too late.');
    expect(await stored('undone')).toEqual([]);
  });

  it('writes nothing after the transaction has ended', async () => {
    const { bound } = await write(async (bound) => ({ bound }));
    await expect(bound.insert({ id: 'late' })).rejects.toThrow('The transaction has ended.');
    expect(await stored('late')).toEqual([]);
  });

  it('commits a nested transaction with the outer one', async () => {
    await write((bound) =>
      bound.manager.transaction((nested) => nested.insert(Store, { id: 'nested' })),
    );
    expect(await stored('nested')).toHaveLength(1);
  });

  it('rolls a nested transaction back with the outer one, and all around it', async () => {
    const failing = write(async (bound) => {
      await bound.insert({ id: 'before' });
      await bound.manager.transaction((nested) => nested.insert(Store, { id: 'within' }));
      await bound.insert({ id: 'after' });
      throw new Error('Refused.');
    });
    await expect(failing).rejects.toThrow('Refused.');
    expect(await stored('before', 'within', 'after')).toEqual([]);
  });

  it('fails as a whole if a nested transaction fails, even if that is caught', async () => {
    const failing = write(async (bound) => {
      await bound.insert({ id: 'outer' });
      const nested = bound.manager.transaction(async (manager) => {
        await manager.insert(Store, { id: 'inner' });
        throw new Error('Refused.');
      });
      await nested.catch(() => undefined);
    });
    await expect(failing).rejects.toThrow('A nested transaction has failed');
    expect(await stored('outer', 'inner')).toEqual([]);
  });

  it('takes a boolean in a raw query', async () => {
    const sql = `SELECT 1 AS one WHERE ${profile === 'SQLite' ? '?' : '$1'}`;
    expect(await write((bound) => bound.query(sql, [true]))).toEqual([{ one: 1 }]);
  });

  it("throws TypeORM's QueryFailedError for a key that is taken", async () => {
    const insert = () => write((bound) => bound.insert({ id: 'taken' }));
    await insert();
    await expect(insert()).rejects.toThrow(QueryFailedError);
  });

  it.each([
    ['find', (bare) => bare.find()],
    ['save', (bare) => bare.save({ id: 'bare' })],
    ['a query builder', (bare) => bare.createQueryBuilder().getCount()],
    ['its manager', (bare) => bare.manager.transaction((own) => own.insert(Store, { id: 'bare' }))],
  ])('refuses %s on the injected repository itself', async (_, use) => {
    await expect(write(() => use(stores()))).rejects.toThrow(/Store .* Use tx\.withRepository/);
  });

  it('tells only the first of two inserts that it made the row', async () => {
    const insert = () => write((_, tx) => tx.insertIfAbsent(stores(), { id: 'twice' }));
    expect(await insert()).toBe(true);
    expect(await insert()).toBe(false);
  });
});

it('the prepared read of a machine has every column of its entity', async () => {
  const { app } = await startApp();
  const machine = await app
    .get(UnitOfWork)
    .read((tx) => app.get(MachinesRepository).get(tx, 'default'));
  const { columns } = app.get(DataSource).getMetadata(Machine);
  expect(Object.keys(machine)).toEqual(columns.map(({ propertyName }) => propertyName));
});
