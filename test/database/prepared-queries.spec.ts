import { Column, DataSource, Entity, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm';
import { connectionOptions } from '../../src/platform/database/data-source-options.js';
import { PostgresUnitOfWork } from '../../src/platform/database/postgres.unit-of-work.js';
import {
  prepareFind,
  prepareInsert,
  prepareQuery,
  prepareWrite,
} from '../../src/platform/database/prepared-query.js';
import { SqliteUnitOfWork } from '../../src/platform/database/sqlite.unit-of-work.js';
import { settingsOf } from '../support/app.js';
import { afterTest, newPlace, shared, STORED_PROFILES } from '../support/scratch.js';

@Entity('tags')
class Tag {
  @PrimaryColumn('bigint')
  id: number;

  @Column('text', { insert: false, default: 'by the database' })
  origin: string;

  @Column('text')
  label: string;

  @Column('text', { update: false, select: false })
  author: string;
}

@Entity('serials')
class Serial {
  @PrimaryGeneratedColumn()
  id: number;
}

class Size {
  @Column('integer')
  width: number;
}

@Entity('boxes')
class Box {
  @PrimaryColumn('bigint')
  id: number;

  @Column(() => Size)
  size: Size;
}

describe.each(STORED_PROFILES)('a prepared query on %s', (profile) => {
  const database = shared(async () => {
    const options = connectionOptions(settingsOf(await newPlace(profile)).database);
    const source = new DataSource({ ...options, entities: [Tag, Serial, Box], synchronize: true });
    await source.initialize();
    afterTest(() => source.destroy());
    const UnitOfWork = profile === 'SQLite' ? SqliteUnitOfWork : PostgresUnitOfWork;
    return { source, tags: source.getRepository(Tag), unitOfWork: new UnitOfWork(source) };
  });
  const run = (prepared, parameters = {}) =>
    database.unitOfWork.write('tags', async (tx) => prepared(tx, parameters));
  const where = (condition, values?) =>
    database.tags.createQueryBuilder('tag').where(condition, values);
  const idsWhere = async (condition, parameters?) =>
    (await run(prepareFind(where(condition).orderBy('tag.id')), parameters)).map(({ id }) => id);

  beforeEach(async () => {
    await database.tags.clear();
    await database.tags.insert([1, 2].map((id) => ({ id, label: 'old', author: 'first' })));
  });

  it.each(['why?', 'a:b', "it's :id?", '$1', 'IN (:...ids)'])(
    'keeps the literal %s',
    async (text) => {
      const query = where('tag.id = :id').select(`'${text.replace("'", "''")}'`, 'text');
      expect(await run(prepareQuery(query), { id: 1 })).toEqual([{ text }]);
    },
  );

  it('keeps a comment', async () => {
    const query = where('tag.id = :id').comment("isn't it :odd?");
    expect(await run(prepareFind(query), { id: 1 })).toHaveLength(1);
  });

  it.each([
    ['IN', [], []],
    ['NOT IN', [], [1, 2]],
    ['IN', [2, 3], [2]],
    ['NOT IN', [2, 3], [1]],
  ])('takes %s with the list %j', async (operator, ids, found) => {
    const condition = `tag.id ${operator} (:...ids) AND tag.label = :label`;
    expect(await idsWhere(condition, { ids, label: 'old' })).toEqual(found);
  });

  it('leaves a column with `insert: false` to the database', async () => {
    await run(prepareInsert(database.tags), [{ id: 3, label: 'new', author: 'second' }]);
    expect(await database.tags.findOneBy({ id: 3 })).toEqual({
      id: 3,
      origin: 'by the database',
      label: 'new',
    });
  });

  it('keeps a column with `update: false` in an upsert', async () => {
    await run(prepareInsert(database.tags, { upsert: true }), [
      { id: 1, label: 'new', author: 'second' },
    ]);
    expect(await idsWhere(`tag.label = 'new' AND tag.author = 'first'`)).toEqual([1]);
  });

  it('leaves out a column with `select: false`', async () => {
    expect(await run(prepareFind(where('tag.id = 1')))).toEqual([
      { id: 1, origin: 'by the database', label: 'old' },
    ]);
  });

  it.each([
    ['an object for `where`', () => prepareFind(where({ id: 1 })), /Write "id = :id"/],
    [
      'a value beside its name',
      () => prepareFind(where('tag.id = :id', { id: 1 })),
      /when it runs/,
    ],
    [
      'a value to set',
      () => prepareWrite(where('id = :id').update().set({ label: 'new' })),
      /when it runs/,
    ],
    ['a question mark', () => prepareFind(where('tag.id = ?')), /and not \?/],
    ['a list outside IN', () => prepareFind(where('tag.id = max(:...ids)')), /not :\.\.\.ids/],
    [
      'a generated column',
      () => prepareInsert(database.source.getRepository(Serial)),
      /Serial\.id is generated/,
    ],
    [
      'an embedded column',
      () => prepareFind(database.source.createQueryBuilder(Box, 'box')),
      /Box\.size\.width is embedded/,
    ],
  ])('is refused when it is built with %s', (_, build, cause) => {
    expect(build).toThrow(cause);
  });

  it.each([
    ['tag.id = :id', undefined],
    ['tag.id = :id', true],
    ['tag.id = :id', [1]],
    ['tag.id IN (:...id)', 1],
  ])('names the parameter of "%s" when it gets %j', async (condition, id) => {
    await expect(idsWhere(condition, { id })).rejects.toThrow(/needs .* for "id"/);
  });
});
