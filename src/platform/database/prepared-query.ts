import type { EntityMetadata, ObjectLiteral, Repository, SelectQueryBuilder } from 'typeorm';
import type { Sql, SqlValue, Transaction } from './transaction.js';

// Building a query costs more than running it. So a query that runs for every sale, or in a long
// read, is built once by TypeORM's query builder, and then runs as a prepared statement.

type Parameters = Record<string, SqlValue | readonly SqlValue[]>;
export type PreparedQuery<P, Row> = (tx: Transaction, parameters: P) => Promise<Row[]>;

/** `:name`, or `:...name` for a list. Each length of a list is a statement, so lists need a bound. */
const PARAMETER = /(?<!:):(?:\.\.\.)?(\w+)/g;
const TYPES_STORED_AS_THEY_ARE: unknown[] = ['text', 'integer', 'bigint'];

/** Returns raw rows, like `getRawMany`. */
export function prepareQuery<P extends Parameters, Row>(query: {
  getQuery(): string;
}): PreparedQuery<P, Row> {
  const bind = compile(query.getQuery());
  return (tx, parameters) => tx.query(...bind(parameters));
}

/** Returns whole entities, like `getMany`. */
export function prepareFind<P extends Parameters, Entity extends ObjectLiteral>(
  query: SelectQueryBuilder<Entity>,
): PreparedQuery<P, Entity> {
  const { driver } = query.dataSource;
  const { columns } = query.expressionMap.mainAlias!.metadata;
  const run = prepareQuery<P, ObjectLiteral>(selectColumns(query.select([]), query.alias, columns));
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
export function prepareWrite<P extends Parameters>(query: {
  getQuery(): string;
}): (tx: Transaction, parameters: P) => void {
  const bind = compile(query.getQuery());
  return (tx, parameters) => tx.send(...bind(parameters));
}

/** Queues an insert of whole entities. With `upsert`, it overwrites the rows that exist. */
export function prepareInsert<Entity extends ObjectLiteral>(
  repository: Repository<Entity>,
  { upsert = false } = {},
): (tx: Transaction, rows: Entity[]) => void {
  const { columns, primaryColumns, dataSource } = repository.metadata;
  const placeholders = Object.fromEntries(
    columns.map(({ propertyName }) => [propertyName, () => '?']),
  );
  const sqlFor = buildOnce((rowCount: number) => {
    const insert = repository
      .createQueryBuilder()
      .insert()
      .values(Array(rowCount).fill(placeholders));
    const updated = columns.filter(({ isPrimary }) => !isPrimary);
    return (
      upsert ? insert.orUpdate(namesOf(updated), namesOf(primaryColumns)) : insert
    ).getQuery();
  });
  return (tx, rows) => {
    const values: SqlValue[] = [];
    for (const row of rows) {
      for (const column of columns) {
        let value: unknown = row[column.propertyName];
        if (needsConversion(column))
          value = dataSource.driver.preparePersistentValue(value, column);
        values.push(required(value as SqlValue | undefined, column.propertyName));
      }
    }
    if (rows.length > 0) tx.send(sqlFor(rows.length), values);
  };
}

/** For a query with a few variants, such as a filter that is on or off: builds each variant once. */
export function buildOnce<Variant, Query>(
  build: (variant: Variant) => Query,
): (variant: Variant) => Query {
  const built = new Map<string, Query>();
  return (variant) => {
    const key = JSON.stringify(variant);
    if (!built.has(key)) built.set(key, build(variant));
    return built.get(key)!;
  };
}

/** Adds an entity's columns to the selection, under their property names. */
export function selectColumns<Query extends SelectQueryBuilder<ObjectLiteral>>(
  query: Query,
  alias: string,
  columns: EntityMetadata['columns'],
): Query {
  for (const { propertyName } of columns) query.addSelect(`${alias}.${propertyName}`, propertyName);
  return query;
}

function compile(text: string): (parameters: Parameters) => [Sql, SqlValue[]] {
  const names = [...text.matchAll(PARAMETER)].map(([, name]) => name!);
  const sqlWithoutLists = text.includes(':...') ? undefined : text.replace(PARAMETER, '?');
  return (parameters) => {
    const values = names.map((name) => required(parameters[name], name));
    if (sqlWithoutLists) return [sqlWithoutLists, values as SqlValue[]];
    const marks = (name: string): string => [parameters[name]].flat().fill('?').join(', ');
    return [text.replace(PARAMETER, (_, name: string) => marks(name)), values.flat()];
  };
}

function required<Value>(value: Value | undefined, name: string): Value {
  if (value === undefined) throw new TypeError(`A prepared query got no value for "${name}".`);
  return value;
}

function needsConversion({ type, transformer }: EntityMetadata['columns'][number]): boolean {
  return !!transformer || !TYPES_STORED_AS_THEY_ARE.includes(type);
}

function namesOf(columns: EntityMetadata['columns']): string[] {
  return columns.map(({ databaseName }) => databaseName);
}
