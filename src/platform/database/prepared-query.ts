import type { Type } from '@nestjs/common';
import type {
  EntityMetadata,
  ObjectLiteral,
  QueryBuilder,
  Repository,
  SelectQueryBuilder,
} from 'typeorm';
import { compileParameters, sqlValue } from './sql-parameters.js';
import type { SqlValue, Transaction } from './transaction.js';

// Building a query costs more than running it. So a query that runs for every sale, or in a long
// read, is built once by TypeORM's query builder, and then runs as a prepared statement.

type Query = QueryBuilder<ObjectLiteral>;
type Select = SelectQueryBuilder<ObjectLiteral>;
type Column = EntityMetadata['columns'][number];
/** `parameters` has a value for each `:name` in the query. A missing one throws. */
export type PreparedQuery<Row> = (tx: Transaction, parameters: object) => Promise<Row[]>;

const TYPES_STORED_AS_THEY_ARE: unknown[] = ['text', 'integer', 'bigint'];

/** Returns raw rows, like `getRawMany`. */
export function prepareQuery<Row>(query: Query): PreparedQuery<Row> {
  const bind = compileParameters(query);
  return (tx, parameters) => tx.query(...bind(parameters));
}

/** Returns whole entities, like `getMany`. */
export function prepareFind<Entity extends ObjectLiteral>(
  query: SelectQueryBuilder<Entity>,
): PreparedQuery<Entity> {
  const { driver } = query.dataSource;
  const columns = plainColumns(query.expressionMap.mainAlias!.metadata, ({ isSelect }) => isSelect);
  const run = prepareQuery<ObjectLiteral>(selectColumns(query.select([]), query.alias, columns));
  const converted = columns.filter(needsConversion);
  return async (tx, parameters) => {
    const rows = await run(tx, parameters);
    for (const column of converted) {
      const name = column.propertyName;
      for (const row of rows) row[name] = driver.prepareHydratedValue(row[name], column) as unknown;
    }
    return rows as Entity[];
  };
}

/** Queues an update or a delete. */
export function prepareWrite(query: Query): (tx: Transaction, parameters: object) => void {
  const bind = compileParameters(query);
  return (tx, parameters) => tx.send(...bind(parameters));
}

/** Queues an insert of whole entities. With `upsert`, it overwrites the rows that exist. */
export function prepareInsert<Entity extends ObjectLiteral>(
  repository: Repository<Entity>,
  { upsert = false } = {},
): (tx: Transaction, rows: Entity[]) => void {
  const { name, primaryColumns, dataSource } = repository.metadata;
  const columns = plainColumns(repository.metadata, ({ isInsert }) => isInsert);
  const generated = columns.find(isFilledByTypeOrm);
  if (generated)
    throw new TypeError(
      `${name}.${generated.propertyName} is generated, which needs plain TypeORM.`,
    );
  const placeholders = Object.fromEntries(
    columns.map((column) => [column.propertyName, () => '?']),
  );
  const otherColumns = columns.filter(({ isPrimary, isUpdate }) => isUpdate && !isPrimary);
  const sqlFor = buildOnce((rowCount: number) => {
    const insert = repository.createQueryBuilder().insert();
    if (upsert) insert.orUpdate(namesOf(otherColumns), namesOf(primaryColumns));
    return insert.values(Array(rowCount).fill(placeholders)).getQuery();
  });
  return (tx, rows) => {
    const values: SqlValue[] = [];
    for (const row of rows) {
      for (const column of columns) {
        let value: unknown = row[column.propertyName];
        if (needsConversion(column))
          value = dataSource.driver.preparePersistentValue(value, column);
        values.push(sqlValue(value, column.propertyName));
      }
    }
    if (rows.length > 0) tx.send(sqlFor(rows.length), values);
  };
}

/** For a query with a few variants, such as a filter that is on or off: builds each variant once. */
export function buildOnce<Variant, T>(build: (variant: Variant) => T): (variant: Variant) => T {
  const built = new Map<string, T>();
  return (variant) => {
    const key = JSON.stringify(variant);
    if (!built.has(key)) built.set(key, build(variant));
    return built.get(key)!;
  };
}

/** Adds an entity's columns to the selection, under their property names. */
export function selectColumns(query: Select, alias: string, columns: Column[]): Select {
  for (const { propertyName } of columns) query.addSelect(`${alias}.${propertyName}`, propertyName);
  return query;
}

/** A subquery for one value, in which the entity's alias is `sub`. */
export function subquery(query: Select, entity: Type, selection: string, where: string): string {
  return query.subQuery().select(selection).from(entity, 'sub').where(where).getQuery();
}

/** The prepared helpers know only flat columns whose values the row holds. */
function plainColumns(
  { name, columns }: EntityMetadata,
  isUsed: (column: Column) => boolean,
): Column[] {
  const used = columns.filter(isUsed);
  const nested = used.find(
    ({ embeddedMetadata, relationMetadata }) => embeddedMetadata ?? relationMetadata,
  );
  if (nested)
    throw new TypeError(
      `${name}.${nested.propertyPath} is embedded or a relation, which needs plain TypeORM.`,
    );
  return used;
}

function isFilledByTypeOrm(column: Column): boolean {
  return column.isGenerated || column.isCreateDate || column.isUpdateDate || column.isVersion;
}

function needsConversion({ type, transformer }: Column): boolean {
  return !!transformer || !TYPES_STORED_AS_THEY_ARE.includes(type);
}

function namesOf(columns: Column[]): string[] {
  return columns.map(({ databaseName }) => databaseName);
}
