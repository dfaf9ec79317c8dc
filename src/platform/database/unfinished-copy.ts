import type { QueryRunner } from 'typeorm';

/**
 * The command `copy` makes this table before all others, and drops it once it has checked its work. So
 * whenever that command is killed, nothing else will use what it leaves.
 */
const MARK = 'unfinished_copy';

export function isUnfinishedCopy(runner: QueryRunner): Promise<boolean> {
  return runner.hasTable(MARK);
}

export async function markUnfinishedCopy(runner: QueryRunner): Promise<void> {
  await runner.query(`CREATE TABLE ${MARK} (unused integer)`);
}

/** Fails without the mark. In a transaction, it also keeps another copy from removing the mark. */
export async function holdUnfinishedCopy(runner: QueryRunner): Promise<void> {
  await runner.query(`DELETE FROM ${MARK}`);
}

export async function markFinishedCopy(runner: QueryRunner): Promise<void> {
  await runner.query(`DROP TABLE ${MARK}`);
}
