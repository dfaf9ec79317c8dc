import {
  type MigrationInterface,
  type QueryRunner,
  Table,
  type TableColumnOptions,
  type TableOptions,
} from 'typeorm';
import { OperatorError } from '../src/platform/common/operator-error.js';

// Version 1.0 goes on selling on this schema, and neither way touches the rows of the ledger.

const COLUMNS = [
  ['machines', 'capacity', `text NOT NULL DEFAULT '{}'`],
  ['machines', 'max_payout', `text NOT NULL DEFAULT '{}'`],
  ['stock', 'cashbox', 'integer NOT NULL DEFAULT 0'],
] as const;

function ofEntry(name: string, columns: TableColumnOptions[], more?: Partial<TableOptions>): Table {
  const key = ['machine_id', 'sequence'];
  return new Table({
    name,
    withoutRowid: true,
    columns: [
      { name: 'machine_id', type: 'text', isPrimary: true },
      { name: 'sequence', type: 'bigint', isPrimary: true },
      ...columns,
    ],
    foreignKeys: [
      {
        name: `${name}_entry`,
        columnNames: key,
        referencedTableName: 'ledger_entries',
        referencedColumnNames: key,
      },
    ],
    ...more,
  });
}

const tables = (): Table[] => [
  ofEntry(
    'entry_details',
    [
      { name: 'cashbox_in', type: 'text' },
      { name: 'cashbox_out', type: 'text' },
      { name: 'currency', type: 'text', isNullable: true },
      { name: 'owed', type: 'bigint' },
      { name: 'refers_to', type: 'bigint', isNullable: true },
      { name: 'basis', type: 'text', isNullable: true },
      { name: 'note', type: 'text', isNullable: true },
      { name: 'figures', type: 'text', isNullable: true },
    ],
    {
      indices: [
        {
          name: 'entry_details_by_reference',
          columnNames: ['machine_id', 'refers_to'],
          where: '"refers_to" IS NOT NULL',
        },
      ],
    },
  ),
  ofEntry('open_differences', [{ name: 'owed', type: 'bigint' }]),
  new Table({
    name: 'rates',
    withoutRowid: true,
    columns: [
      { name: 'default_currency', type: 'text', isPrimary: true },
      { name: 'currency', type: 'text', isPrimary: true },
      { name: 'rate', type: 'bigint' },
    ],
  }),
];

/** What version 1.0 would misread, or a revert would lose. */
const OBSTACLES = {
  'cancels, payouts, corrections, settlements, amounts owed or notes':
    'entry_details WHERE figures IS NOT NULL OR refers_to IS NOT NULL OR owed <> 0 OR note IS NOT NULL',
  'pieces in a cashbox': 'stock WHERE cashbox > 0 AND count > 0',
  'a capacity or maxPayout': `machines WHERE capacity <> '{}' OR max_payout <> '{}'`,
  'a stored rate': 'rates',
};

/**
 * Every movement begins with this table, so taking it first leaves no room for a deadlock. Sales
 * queue behind the lock, so behind a long reader such as pg_dump it is better to give up.
 */
async function holdMachines(runner: QueryRunner): Promise<void> {
  if (runner.dataSource.options.type !== 'postgres') return;
  await runner.query('SET LOCAL lock_timeout = 2000');
  await runner.query('LOCK TABLE machines');
}

export class FollowHardware1797724800000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await holdMachines(runner);
    // On SQLite, TypeORM's addColumn would copy the table.
    for (const [table, column, type] of COLUMNS) {
      await runner.query(`ALTER TABLE "${table}" ADD COLUMN "${column}" ${type}`);
    }
    for (const table of tables()) await runner.createTable(table);
  }

  async down(runner: QueryRunner): Promise<void> {
    await holdMachines(runner);
    const found: string[] = [];
    for (const [what, rows] of Object.entries(OBSTACLES)) {
      if (((await runner.query(`SELECT 1 FROM ${rows} LIMIT 1`)) as unknown[]).length > 0)
        found.push(what);
    }
    if (found.length > 0) {
      throw new OperatorError(
        `This migration is not reverted, since version 1.0 could not read: ${found.join('; ')}.`,
      );
    }
    for (const { name } of tables()) await runner.query(`DROP TABLE "${name}"`);
    for (const [table, column] of COLUMNS) {
      await runner.query(`ALTER TABLE "${table}" DROP COLUMN "${column}"`);
    }
  }
}
