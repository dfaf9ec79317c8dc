import { hash } from 'node:crypto';
import type { DataSource, EntityMetadata, QueryRunner } from 'typeorm';
import { cannotUse } from '../../app.database.js';

/** Keeps an insert well below both engines' limits on parameters. */
const ROWS_AT_ONCE = 500;

/** The stored values, in the order of the table's columns. */
export type Row = unknown[];

export interface Table {
  name: string;
  columns: string[];
  primaryKey: string[];
}

/** The entities' tables, each after those that it refers to. */
export function tablesOf({ entityMetadatas }: DataSource): Table[] {
  const ordered = new Set<EntityMetadata>();
  const add = (entity: EntityMetadata): void => {
    for (const { referencedEntityMetadata } of entity.foreignKeys) add(referencedEntityMetadata);
    ordered.add(entity);
  };
  entityMetadatas.forEach(add);
  return [...ordered].map(({ tableName, columns, primaryColumns }) => ({
    name: tableName,
    columns: columns.map(({ databaseName }) => databaseName),
    primaryKey: primaryColumns.map(({ databaseName }) => databaseName),
  }));
}

/** Adds up the rows' hashes. A sum does not depend on the order, in which the engines differ. */
export function checksumOf(rows: Row[]): bigint {
  return rows.reduce((sum, row) => sum + BigInt(`0x${hash('sha256', JSON.stringify(row))}`), 0n);
}

/**
 * One connection to one side of a copy. It passes values on as they are stored, because entities would
 * write their JSON anew. Each of its errors names the side.
 */
export class Side {
  readonly runner: QueryRunner;
  readonly isPostgres: boolean;

  constructor(
    readonly dataSource: DataSource,
    readonly name: string,
  ) {
    this.runner = dataSource.createQueryRunner();
    this.isPostgres = dataSource.options.type === 'postgres';
  }

  async use<T>(work: (runner: QueryRunner) => Promise<T>): Promise<T> {
    try {
      return await work(this.runner);
    } catch (error) {
      throw cannotUse(this.name, error);
    }
  }

  query<Result>(sql: string, values?: unknown[]): Promise<Result[]> {
    return this.use((runner) => runner.query(sql, values) as Promise<Result[]>);
  }

  async countRows(tables: Table[]): Promise<number> {
    const counts = tables.map(({ name }) => `(SELECT count(*) FROM "${name}")`);
    return (await this.query<{ n: number }>(`SELECT ${counts.join(' + ')} AS n`))[0]!.n;
  }

  async *read({ name, columns, primaryKey }: Table): AsyncGenerator<Row[]> {
    const select = `SELECT ${quote(columns)} FROM "${name}"`;
    const afterKey = `WHERE (${quote(primaryKey)}) > (${this.placeholders(primaryKey.length)})`;
    const page = `ORDER BY ${quote(primaryKey)} LIMIT ${ROWS_AT_ONCE}`;
    let found = await this.query<Record<string, unknown>>(`${select} ${page}`);
    while (found.length > 0) {
      yield found.map((row) => columns.map((column) => row[column]));
      const lastKey = primaryKey.map((column) => found.at(-1)![column]);
      found = await this.query(`${select} ${afterKey} ${page}`, lastKey);
    }
  }

  async insert({ name, columns }: Table, rows: Row[]): Promise<void> {
    const { length } = columns;
    const values = rows.map((_, index) => `(${this.placeholders(length, index * length)})`);
    await this.query(
      `INSERT INTO "${name}" (${quote(columns)}) VALUES ${values.join()}`,
      rows.flat(),
    );
  }

  async clear(tables: Table[]): Promise<void> {
    const names = tables.map(({ name }) => name);
    if (this.isPostgres) await this.query(`TRUNCATE ${quote(names)}`);
    else for (const name of names.reverse()) await this.query(`DELETE FROM "${name}"`);
  }

  private placeholders(length: number, skipped = 0): string {
    const { driver } = this.dataSource;
    return Array.from({ length }, (_, index) => driver.createParameter('', skipped + index)).join();
  }
}

function quote(names: string[]): string {
  return names.map((name) => `"${name}"`).join();
}
