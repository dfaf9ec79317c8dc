import {
  type MigrationInterface,
  type QueryRunner,
  Table,
  type TableForeignKeyOptions,
  TableIndex,
  type TableIndexOptions,
} from 'typeorm';
import {
  addColumns,
  dropColumns,
  lockTables,
  type NewColumn,
  refuseRevertIfAny,
} from './helpers.js';

// Version 1.3 goes on selling on this schema. The indexes also cover what it books in the meantime.
const LOCKED = ['machines', 'ledger_entries', 'entry_details', 'entry_links', 'staff'];

const COLUMNS: NewColumn[] = [
  ['entry_details', 'receipt', 'text'],
  ['entry_details', 'refund_of', 'text'],
  ['entry_details', 'service_rate', 'bigint'],
  ['staff', 'key_hash', 'text'],
];

const INDEXES: [table: string, index: TableIndexOptions][] = [
  [
    'entry_details',
    {
      name: 'entry_details_of_counts',
      columnNames: ['machine_id', 'basis', 'sequence'],
      where: `"basis" = 'count'`,
    },
  ],
  [
    'entry_details',
    {
      name: 'entry_details_of_finds',
      columnNames: ['machine_id', 'sequence', 'cashbox_out', 'basis', 'refers_to', 'note'],
      where:
        `("cashbox_out" <> '[]' AND ("basis" = 'device' OR "refers_to" IS NOT NULL))` +
        ` OR "note" = 'Paid out, though the books did not hold them.'`,
    },
  ],
  [
    'entry_links',
    {
      name: 'entry_links_by_offset',
      columnNames: ['machine_id', 'offsets', 'sequence'],
      where: '"offsets" IS NOT NULL',
    },
  ],
  [
    'staff',
    {
      name: 'staff_by_key',
      columnNames: ['key_hash'],
      isUnique: true,
      where: '"key_hash" IS NOT NULL',
    },
  ],
];

const toEntry = (name: string): TableForeignKeyOptions => ({
  name,
  columnNames: ['machine_id', 'sequence'],
  referencedTableName: 'ledger_entries',
  referencedColumnNames: ['machine_id', 'sequence'],
});

const tables = (): Table[] => [
  new Table({
    name: 'receipt_lines',
    withoutRowid: true,
    columns: [
      { name: 'machine_id', type: 'text', isPrimary: true },
      { name: 'sequence', type: 'bigint', isPrimary: true },
      { name: 'receipt_key', type: 'text', isPrimary: true },
      { name: 'at_ms', type: 'bigint' },
      { name: 'currency', type: 'text' },
      { name: 'paid', type: 'bigint' },
      { name: 'refunded', type: 'bigint' },
    ],
    indices: [
      {
        name: 'receipt_lines_by_key',
        columnNames: ['receipt_key', 'at_ms', 'machine_id', 'sequence'],
      },
    ],
    foreignKeys: [toEntry('receipt_lines_entry')],
  }),
  new Table({
    name: 'offset_sums',
    withoutRowid: true,
    columns: [
      { name: 'machine_id', type: 'text', isPrimary: true },
      { name: 'sequence', type: 'bigint', isPrimary: true },
      { name: 'summed_up_to', type: 'bigint' },
      { name: 'pieces_in', type: 'text' },
      { name: 'pieces_out', type: 'text' },
      { name: 'cashbox_in', type: 'text' },
      { name: 'cashbox_out', type: 'text' },
    ],
    foreignKeys: [toEntry('offset_sums_entry')],
  }),
  new Table({
    name: 'feed_spans',
    columns: [
      { name: 'first_position', type: 'bigint', isPrimary: true },
      { name: 'machine_id', type: 'text' },
      { name: 'first_sequence', type: 'bigint' },
      { name: 'last_sequence', type: 'bigint' },
    ],
    indices: [
      {
        name: 'feed_spans_of_machine',
        columnNames: ['machine_id', 'last_sequence'],
        isUnique: true,
      },
    ],
  }),
];

export class TieToReceipts1798588800000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await lockTables(runner, LOCKED);
    await addColumns(runner, COLUMNS);
    for (const [table, index] of INDEXES) await runner.createIndex(table, new TableIndex(index));
    for (const table of tables()) await runner.createTable(table);
  }

  async down(runner: QueryRunner): Promise<void> {
    await lockTables(runner, LOCKED);
    await refuseRevertIfAny(runner, {
      'closings with a newer seal': 'closings WHERE seal_version > 2',
      'entries with a receipt': 'entry_details WHERE receipt IS NOT NULL OR refund_of IS NOT NULL',
    });
    for (const { name } of tables()) await runner.query(`DROP TABLE "${name}"`);
    for (const [, { name }] of INDEXES) await runner.query(`DROP INDEX "${name}"`);
    await dropColumns(runner, COLUMNS);
  }
}
