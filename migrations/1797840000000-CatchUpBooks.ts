import {
  type MigrationInterface,
  type QueryRunner,
  Table,
  TableIndex,
  type TableIndexOptions,
} from 'typeorm';
import { OperatorError } from '../src/platform/common/operator-error.js';

// Version 1.2 goes on selling on this schema: no new column shares a name with one that it reads.
// The ledger's tables gain no index, so the time does not depend on their size.
const COLUMNS = [
  ['machines', 'joined_after_sequence', 'bigint'],
  ['machines', 'last_recount_sequence', 'bigint NOT NULL DEFAULT 0'],
  ['machines', 'recounts_known_up_to', 'bigint NOT NULL DEFAULT 0'],
  ['ledger_entries', 'stacked_by_device', 'integer'],
  ['entry_details', 'occurred_at_ms', 'bigint'],
  ['entry_details', 'late_by_ms', 'bigint'],
  ['entry_details', 'counted_place', 'text'],
  ['entry_links', 'ends_closing', 'bigint'],
  ['stores', 'packs', "text NOT NULL DEFAULT '{}'"],
  ['sign_in_failures', 'noticed_at_ms', 'bigint'],
] as const;

const INDEXES: Record<string, TableIndexOptions> = {
  closings: {
    name: 'closings_pending_of_store',
    columnNames: ['store_id', 'day', 'at_ms', 'machine_id', 'number'],
    where: '"needs_approval" = 1 AND "approved_at_ms" IS NULL',
  },
  events: { name: 'events_of_subject', columnNames: ['kind', 'subject', 'at_ms'] },
};

const laneStatuses = (): Table =>
  new Table({
    name: 'lane_statuses',
    withoutRowid: true,
    columns: [
      { name: 'machine_id', type: 'text', isPrimary: true },
      { name: 'at_ms', type: 'bigint' },
      { name: 'waiting', type: 'integer' },
      { name: 'unpayable', type: 'text' },
      { name: 'cashbox', type: 'text' },
    ],
  });

/** What a revert would damage. The statuses, the packs and the other new facts are lost without harm. */
const OBSTACLES = {
  'closings with a newer seal': 'closings WHERE seal_version > 1',
  'entries with occurredAt': 'entry_details WHERE occurred_at_ms IS NOT NULL',
};

/** Behind a long reader such as pg_dump it is better to give up than to hold the sales. */
async function lockTables(runner: QueryRunner, tables: string[], mode = ''): Promise<void> {
  if (runner.dataSource.options.type !== 'postgres') return;
  await runner.query('SET LOCAL lock_timeout = 2000');
  await runner.query(`LOCK TABLE ${tables.join(', ')} ${mode}`);
}

/** In the order in which a booking and a ledger page take them, which leaves no room for a deadlock. */
const ALTERED_TABLES = [...new Set(COLUMNS.map(([table]) => table))];

export class CatchUpBooks1797840000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // The indexes take time in a large chain, so they are built before the sales are held.
    await lockTables(runner, Object.keys(INDEXES), 'IN SHARE MODE');
    for (const [table, index] of Object.entries(INDEXES))
      await runner.createIndex(table, new TableIndex(index));
    await runner.createTable(laneStatuses());
    await lockTables(runner, ALTERED_TABLES);
    // On SQLite, TypeORM's addColumn would copy the table.
    for (const [table, column, type] of COLUMNS) {
      await runner.query(`ALTER TABLE "${table}" ADD COLUMN "${column}" ${type}`);
    }
  }

  async down(runner: QueryRunner): Promise<void> {
    await lockTables(runner, ALTERED_TABLES);
    for (const [what, rows] of Object.entries(OBSTACLES)) {
      if (((await runner.query(`SELECT 1 FROM ${rows} LIMIT 1`)) as unknown[]).length > 0)
        throw new OperatorError(`This migration is not reverted, since there are ${what}.`);
    }
    await runner.dropTable(laneStatuses());
    for (const { name } of Object.values(INDEXES)) await runner.query(`DROP INDEX "${name}"`);
    for (const [table, column] of COLUMNS) {
      await runner.query(`ALTER TABLE "${table}" DROP COLUMN "${column}"`);
    }
  }
}
