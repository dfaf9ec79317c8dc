import type { QueryRunner } from 'typeorm';
import { OperatorError } from '../src/platform/common/operator-error.js';

// Released migrations depend on these, so add to them and change none.

export type NewColumn = readonly [table: string, column: string, type: string];

/**
 * Holds PostgreSQL's tables until the migration ends. To rule out a deadlock, name them in the order in
 * which bookings and ledger pages take them: `machines`, `ledger_entries`, and then the others.
 */
export async function lockTables(runner: QueryRunner, tables: string[]): Promise<void> {
  if (runner.dataSource.options.type !== 'postgres') return;
  // Behind a long reader such as pg_dump it is better to give up than to hold the sales.
  await runner.query('SET LOCAL lock_timeout = 2000');
  await runner.query(`LOCK TABLE ${tables.join(', ')}`);
}

/** On SQLite, TypeORM's addColumn would copy the table. */
export async function addColumns(runner: QueryRunner, columns: NewColumn[]): Promise<void> {
  for (const [table, column, type] of columns)
    await runner.query(`ALTER TABLE "${table}" ADD COLUMN "${column}" ${type}`);
}

export async function dropColumns(runner: QueryRunner, columns: NewColumn[]): Promise<void> {
  for (const [table, column] of columns)
    await runner.query(`ALTER TABLE "${table}" DROP COLUMN "${column}"`);
}

/** `obstacles` leads from a description to the rows that a revert would damage: a table and a WHERE. */
export async function refuseRevertIfAny(
  runner: QueryRunner,
  obstacles: Record<string, string>,
): Promise<void> {
  for (const [what, rows] of Object.entries(obstacles)) {
    if (((await runner.query(`SELECT 1 FROM ${rows} LIMIT 1`)) as unknown[]).length > 0)
      throw new OperatorError(`This migration is not reverted, since there are ${what}.`);
  }
}
