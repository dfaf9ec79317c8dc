import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { Machine } from '../../machines/machine.entity.js';
import type { EntryKind } from '../entry.js';

/**
 * The ledger's JSON is in `text` columns, and not `simple-json`, because a seal covers the text exactly
 * as it is stored. StoredEntry parses it.
 */
@Entity('ledger_entries')
// Being partial also keeps PostgreSQL from using this index to find a sequence in a small table.
@Index('ledger_entries_by_key', ['machineId', 'idempotencyKey'], {
  unique: true,
  where: '"idempotency_key" IS NOT NULL',
})
// Nearly every entry is a sale, so only the other kinds need an index.
@Index('ledger_entries_by_kind', ['machineId', 'kind', 'sequence'], { where: `"kind" <> 'sale'` })
export class LedgerEntry {
  @PrimaryColumn('text', { name: 'machine_id' })
  @ForeignKey(() => Machine, { name: 'ledger_entries_machine' })
  machineId!: string;

  @PrimaryColumn('bigint')
  sequence!: number;

  @Column('bigint', { name: 'at_ms' })
  atMs!: number;

  @Column('text')
  kind!: EntryKind;

  /** JSON, like `[["HUF",100000,2]]`. */
  @Column('text', { name: 'pieces_in' })
  piecesIn!: string;

  @Column('text', { name: 'pieces_out' })
  piecesOut!: string;

  /** JSON of the Balances after this entry, so that a summary need not add up all earlier entries. */
  @Column('text')
  balances!: string;

  @Column('text', { name: 'idempotency_key', nullable: true })
  idempotencyKey!: string | null;

  /** See fingerprintRequest. Version 1.0 stored it only for a request with an idempotency key. */
  @Column('text', { name: 'request', nullable: true })
  fingerprint!: string | null;

  /** The reply to give to a retry. Stored only with an idempotency key. */
  @Column('text', { nullable: true })
  reply!: string | null;

  /** A staff id, `operator` or `kiosk`. Null while the API is open, and before version 1.2. */
  @Column('text', { name: 'booked_by', nullable: true })
  bookedBy!: string | null;

  /** 1 if the device said which pieces it put in the cashbox. Null up to version 1.2. */
  @Column('integer', { name: 'stacked_by_device', nullable: true })
  stackedByDevice!: 0 | 1 | null;
}
