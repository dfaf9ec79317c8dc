import { type MigrationInterface, type QueryRunner, Table, type TableColumnOptions } from 'typeorm';
import { OperatorError } from '../src/platform/common/operator-error.js';

// Version 1.1 goes on selling on this schema: no new column shares a name with one that it reads.
// The ledger's tables gain no index, so the time does not depend on their size.
const COLUMNS = [
  ['machines', 'store_id', 'text'],
  ['machines', 'is_safe', 'integer NOT NULL DEFAULT 0'],
  ['machines', 'is_retired', 'integer NOT NULL DEFAULT 0'],
  ['ledger_entries', 'booked_by', 'text'],
  ['entry_details', 'counted_currency', 'text'],
  ['rates', 'set_at_ms', 'bigint'],
] as const;

type Type = 'text' | 'bigint' | 'integer';
const key = (name: string, type: Type): TableColumnOptions => ({ name, type, isPrimary: true });
const required = (name: string, type: Type): TableColumnOptions => ({ name, type });
const optional = (name: string, type: Type): TableColumnOptions => ({
  name,
  type,
  isNullable: true,
});

const BY_DAY = ['day', 'at_ms', 'machine_id', 'number'];

const tables = (): Table[] => [
  new Table({
    name: 'entry_links',
    withoutRowid: true,
    columns: [
      key('machine_id', 'text'),
      key('sequence', 'bigint'),
      optional('reverses', 'bigint'),
      optional('offsets', 'bigint'),
      optional('counterpart_machine', 'text'),
      optional('counterpart_sequence', 'bigint'),
    ],
    indices: [
      {
        name: 'entry_links_by_reversed',
        columnNames: ['machine_id', 'reverses'],
        isUnique: true,
        where: '"reverses" IS NOT NULL',
      },
    ],
    foreignKeys: [
      {
        name: 'entry_links_entry',
        columnNames: ['machine_id', 'sequence'],
        referencedTableName: 'ledger_entries',
        referencedColumnNames: ['machine_id', 'sequence'],
      },
    ],
  }),
  new Table({
    name: 'closings',
    columns: [
      key('machine_id', 'text'),
      key('number', 'bigint'),
      optional('store_id', 'text'),
      required('day', 'text'),
      required('at_ms', 'bigint'),
      required('first_sequence', 'bigint'),
      required('last_sequence', 'bigint'),
      required('needs_approval', 'integer'),
      required('figures', 'text'),
      required('seal_version', 'integer'),
      optional('previous_seal', 'text'),
      required('seal', 'text'),
      optional('approved_by', 'text'),
      optional('approved_at_ms', 'bigint'),
      optional('approval_note', 'text'),
    ],
    indices: [
      { name: 'closings_by_day', columnNames: BY_DAY },
      { name: 'closings_of_machine', columnNames: ['machine_id', 'day', 'at_ms', 'number'] },
      { name: 'closings_of_store', columnNames: ['store_id', ...BY_DAY] },
      { name: 'closings_of_store_by_time', columnNames: ['store_id', 'at_ms'] },
      {
        name: 'closings_pending',
        columnNames: BY_DAY,
        where: '"needs_approval" = 1 AND "approved_at_ms" IS NULL',
      },
    ],
    foreignKeys: [
      {
        name: 'closings_machine',
        columnNames: ['machine_id'],
        referencedTableName: 'machines',
        referencedColumnNames: ['id'],
      },
    ],
  }),
  new Table({
    name: 'stores',
    withoutRowid: true,
    columns: [
      key('id', 'text'),
      optional('name', 'text'),
      { ...required('tolerance', 'text'), default: "'{}'" },
      optional('safe_id', 'text'),
    ],
  }),
  new Table({
    name: 'staff',
    withoutRowid: true,
    columns: [
      key('id', 'text'),
      required('name', 'text'),
      required('role', 'text'),
      optional('stores', 'text'),
      required('is_disabled', 'integer'),
      optional('password_hash', 'text'),
      optional('password_expires_at_ms', 'bigint'),
    ],
  }),
  new Table({
    name: 'sessions',
    withoutRowid: true,
    columns: [
      key('token_hash', 'text'),
      required('staff_id', 'text'),
      required('began_at_ms', 'bigint'),
      required('expires_at_ms', 'bigint'),
    ],
    indices: [{ name: 'sessions_of_staff', columnNames: ['staff_id', 'expires_at_ms'] }],
  }),
  new Table({
    name: 'sign_in_failures',
    withoutRowid: true,
    columns: [
      key('id_hash', 'text'),
      required('is_known', 'integer'),
      required('failures', 'integer'),
      required('last_at_ms', 'bigint'),
    ],
    indices: [{ name: 'sign_in_failures_by_age', columnNames: ['is_known', 'last_at_ms'] }],
  }),
  new Table({
    name: 'events',
    columns: [
      { ...key('id', 'integer'), isGenerated: true, generationStrategy: 'increment' },
      required('at_ms', 'bigint'),
      optional('made_by', 'text'),
      required('kind', 'text'),
      required('subject', 'text'),
      optional('state_before', 'text'),
      optional('state_after', 'text'),
    ],
  }),
];

/** What version 1.1 would misread. Who booked an entry, and the events, are lost without harm to the books. */
const OBSTACLES = {
  closings: 'closings',
  'reversals or transfers':
    'entry_links WHERE reverses IS NOT NULL OR counterpart_machine IS NOT NULL',
  stores: 'stores',
  staff: 'staff',
};

/**
 * Every movement begins with the machines, and a ledger page with the entries, so this order leaves no
 * room for a deadlock. Behind a long reader such as pg_dump it is better to give up than to hold the sales.
 */
async function holdTables(runner: QueryRunner): Promise<void> {
  if (runner.dataSource.options.type !== 'postgres') return;
  await runner.query('SET LOCAL lock_timeout = 2000');
  await runner.query('LOCK TABLE machines, ledger_entries, entry_details, rates');
}

export class KeepCashOffice1797811200000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await holdTables(runner);
    // On SQLite, TypeORM's addColumn would copy the table.
    for (const [table, column, type] of COLUMNS) {
      await runner.query(`ALTER TABLE "${table}" ADD COLUMN "${column}" ${type}`);
    }
    await runner.query('CREATE INDEX "machines_of_store" ON "machines" ("store_id", "id")');
    for (const table of tables()) await runner.createTable(table);
  }

  async down(runner: QueryRunner): Promise<void> {
    await holdTables(runner);
    const found: string[] = [];
    for (const [what, rows] of Object.entries(OBSTACLES)) {
      if (((await runner.query(`SELECT 1 FROM ${rows} LIMIT 1`)) as unknown[]).length > 0)
        found.push(what);
    }
    if (found.length > 0) {
      throw new OperatorError(
        `This migration is not reverted, since version 1.1 could not read: ${found.join('; ')}.`,
      );
    }
    for (const { name } of tables()) await runner.query(`DROP TABLE "${name}"`);
    await runner.query('DROP INDEX "machines_of_store"');
    for (const [table, column] of COLUMNS) {
      await runner.query(`ALTER TABLE "${table}" DROP COLUMN "${column}"`);
    }
  }
}
