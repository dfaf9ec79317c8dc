import { DataSource } from 'typeorm';
import { SEAL_VERSIONS } from '../../src/closings/seal.js';
import { Closing } from '../../src/closings/closing.entity.js';
import { LedgerEntry } from '../../src/ledger/entities/ledger-entry.entity.js';
import { ENTRY_PARTS } from '../../src/ledger/stored-entry.js';
import { Store } from '../../src/machines/store.entity.js';
import { MachinesRepository } from '../../src/machines/machines.repository.js';
import { Machine } from '../../src/machines/machine.entity.js';
import { UnitOfWork } from '../../src/platform/database/unit-of-work.js';
import { faultsOf, startApp } from '../support/app.js';
import { afterTest, STORED_PROFILES } from '../support/scratch.js';
import { close } from '../support/store.js';

const propertiesOf = (app, entity, isWanted = Boolean) =>
  app
    .get(DataSource)
    .getMetadata(entity)
    .columns.filter(isWanted)
    .map(({ propertyName }) => propertyName);

it("reads every column of a machine's entity", async () => {
  const { app } = await startApp();
  const machine = await app
    .get(UnitOfWork)
    .read((tx) => app.get(MachinesRepository).get(tx, 'default'));
  expect(Object.keys(machine)).toEqual(propertiesOf(app, Machine));
});

describe('the newest version in src/closings/seal.ts', () => {
  it("lists every column of an entry, each under a name that no other of the entry's tables has", async () => {
    const { app } = await startApp();
    const columns = [
      ...propertiesOf(app, LedgerEntry),
      ...Object.values(ENTRY_PARTS).flatMap((part) =>
        propertiesOf(app, part, ({ isPrimary }) => !isPrimary),
      ),
    ];
    expect([...new Set(SEAL_VERSIONS.at(-1).entry)].sort()).toEqual(columns.sort());
  });

  it('lists every column of a closing, except for the seal and the approval', async () => {
    const { app } = await startApp();
    const columns = propertiesOf(app, Closing).filter((name) => !/^(seal$|approv)/.test(name));
    expect(SEAL_VERSIONS.at(-1).closing.toSorted()).toEqual(columns.sort());
  });
});

it('verifies each closing under its own version of the seal', async () => {
  const { app, api } = await startApp();
  await close(api);
  const newest = SEAL_VERSIONS.at(-1);
  const next = SEAL_VERSIONS.push({ ...newest, entry: newest.entry.toReversed() });
  afterTest(() => SEAL_VERSIONS.pop());
  await close(api);
  const stored = await app
    .get(DataSource)
    .query('SELECT seal_version FROM closings ORDER BY number');
  expect(stored).toEqual([{ seal_version: next - 1 }, { seal_version: next }]);
  expect(await faultsOf(app)).toEqual([]);
});

it('names a closing whose seal is of an unknown version', async () => {
  const { app, api } = await startApp();
  await close(api);
  await app.get(DataSource).query('UPDATE closings SET seal_version = 99');
  expect(await faultsOf(app)).toEqual(['closing 1 has a seal of an unknown version']);
});

describe.each(STORED_PROFILES)('a TypeORM repository in a transaction, on %s', (profile) => {
  async function start() {
    const { app } = await startApp(profile);
    const stores = app.get(DataSource).getRepository(Store);
    const write = (work) =>
      app.get(UnitOfWork).writeUnshared('stores', (tx) => work(tx.withRepository(stores), tx));
    return { stores, write };
  }

  it('commits a `save` with the transaction', async () => {
    const { stores, write } = await start();
    await write((bound) => bound.save({ id: 'a' }));
    expect(await stores.find()).toMatchObject([{ id: 'a', tolerance: {} }]);
  });

  it('rolls a `save` back with the transaction', async () => {
    const { stores, write } = await start();
    const failing = write(async (bound) => {
      await bound.save({ id: 'a' });
      throw new Error('Too late.');
    });
    await expect(failing).rejects.toThrow('Too late.');
    expect(await stores.find()).toEqual([]);
  });

  it('writes nothing after the transaction has ended', async () => {
    const { stores, write } = await start();
    const { bound } = await write(async (bound) => ({ bound }));
    await expect(bound.insert({ id: 'a' })).rejects.toThrow('The transaction has ended.');
    expect(await stores.find()).toEqual([]);
  });

  it('tells only one of two inserts that it made the row', async () => {
    const { stores, write } = await start();
    const insert = () => write((_, tx) => tx.insertIfAbsent(stores, { id: 'a' }));
    expect([await insert(), await insert()]).toEqual([true, false]);
  });
});
