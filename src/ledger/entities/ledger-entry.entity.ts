import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { MachineEntity } from '../../machines/machine.entity.js';
import type { CashLine } from '../../money/holdings.js';
import type { Balances, EntryKind } from '../entry.js';

@Entity('ledger_entries')
// Partial, which also keeps PostgreSQL from searching it for a sequence while the table is small.
@Index('ledger_entries_by_key', ['machineId', 'idempotencyKey'], {
  unique: true,
  where: '"idempotency_key" IS NOT NULL',
})
// Nearly every entry is a sale, so only the other kinds need help to be found.
@Index('ledger_entries_by_kind', ['machineId', 'kind', 'sequence'], { where: `"kind" <> 'sale'` })
export class LedgerEntry {
  @PrimaryColumn('text', { name: 'machine_id' })
  @ForeignKey(() => MachineEntity, { name: 'ledger_entries_machine' })
  machineId!: string;

  @PrimaryColumn('bigint')
  sequence!: number;

  @Column('bigint', { name: 'at_ms' })
  atMs!: number;

  @Column('text')
  kind!: EntryKind;

  @Column('simple-json', { name: 'pieces_in' })
  piecesIn!: CashLine[];

  @Column('simple-json', { name: 'pieces_out' })
  piecesOut!: CashLine[];

  /** After this entry. With it, a summary need not add up all that came before its period. */
  @Column('simple-json')
  balances!: Balances;

  @Column('text', { name: 'idempotency_key', nullable: true })
  idempotencyKey!: string | null;

  /** What the request meant, in one spelling. Version 1.0 stores it only with a key. */
  @Column('text', { nullable: true })
  request!: string | null;

  /** With a key: the reply to give again. */
  @Column('text', { nullable: true })
  reply!: string | null;

  /** A staff id, `operator` or `kiosk`. Null while the API is open, and before version 1.2. */
  @Column('text', { name: 'booked_by', nullable: true })
  bookedBy!: string | null;
}
