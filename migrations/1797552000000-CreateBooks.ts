import {
  type MigrationInterface,
  type QueryRunner,
  Table,
  type TableForeignKeyOptions,
} from 'typeorm';
import { OperatorError } from '../src/platform/common/operator-error.js';

const ofMachine = (name: string): TableForeignKeyOptions => ({
  name,
  columnNames: ['machine_id'],
  referencedTableName: 'machines',
  referencedColumnNames: ['id'],
});

const tables = (): Table[] => [
  new Table({
    name: 'machines',
    withoutRowid: true,
    columns: [
      { name: 'id', type: 'text', isPrimary: true },
      { name: 'name', type: 'text', isNullable: true },
      { name: 'cashbox_only', type: 'text', default: "'{}'" },
      { name: 'max_change_pieces', type: 'integer', isNullable: true },
      { name: 'key_hash', type: 'text', isNullable: true },
      { name: 'last_sequence', type: 'bigint', default: '0' },
      { name: 'last_entry_at_ms', type: 'bigint', default: '0' },
    ],
  }),
  new Table({
    name: 'stock',
    withoutRowid: true,
    columns: [
      { name: 'machine_id', type: 'text', isPrimary: true },
      { name: 'currency', type: 'text', isPrimary: true },
      { name: 'denomination', type: 'bigint', isPrimary: true },
      { name: 'count', type: 'integer' },
    ],
    checks: [{ name: 'stock_count_not_negative', expression: '"count" >= 0' }],
    foreignKeys: [ofMachine('stock_machine')],
  }),
  new Table({
    name: 'ledger_entries',
    columns: [
      { name: 'machine_id', type: 'text', isPrimary: true },
      { name: 'sequence', type: 'bigint', isPrimary: true },
      { name: 'at_ms', type: 'bigint' },
      { name: 'kind', type: 'text' },
      { name: 'pieces_in', type: 'text' },
      { name: 'pieces_out', type: 'text' },
      { name: 'balances', type: 'text' },
      { name: 'idempotency_key', type: 'text', isNullable: true },
      { name: 'request', type: 'text', isNullable: true },
      { name: 'reply', type: 'text', isNullable: true },
    ],
    indices: [
      {
        name: 'ledger_entries_by_key',
        columnNames: ['machine_id', 'idempotency_key'],
        isUnique: true,
        where: '"idempotency_key" IS NOT NULL',
      },
      {
        name: 'ledger_entries_by_kind',
        columnNames: ['machine_id', 'kind', 'sequence'],
        where: `"kind" <> 'sale'`,
      },
    ],
    foreignKeys: [ofMachine('ledger_entries_machine')],
  }),
  new Table({
    name: 'sales',
    withoutRowid: true,
    columns: [
      { name: 'machine_id', type: 'text', isPrimary: true },
      { name: 'sequence', type: 'bigint', isPrimary: true },
      { name: 'currency', type: 'text' },
      { name: 'rate', type: 'bigint' },
      { name: 'paid', type: 'bigint' },
      { name: 'price', type: 'bigint' },
      { name: 'price_currency', type: 'text' },
      { name: 'change_total', type: 'bigint' },
    ],
    foreignKeys: [
      {
        name: 'sales_entry',
        columnNames: ['machine_id', 'sequence'],
        referencedTableName: 'ledger_entries',
        referencedColumnNames: ['machine_id', 'sequence'],
      },
    ],
  }),
];

export class CreateBooks1797552000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const table of tables()) await runner.createTable(table);
    await runner.query(`INSERT INTO machines (id) VALUES ('default')`);
  }

  async down(runner: QueryRunner): Promise<void> {
    const entries = (await runner.query('SELECT 1 FROM ledger_entries LIMIT 1')) as unknown[];
    if (entries.length > 0) {
      throw new OperatorError(
        'Reverting this migration would delete a ledger that has entries. To start afresh, use a new database.',
      );
    }
    for (const { name } of tables().reverse()) await runner.dropTable(name);
  }
}
