import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { LedgerEntry } from '../ledger/entities/ledger-entry.entity.js';

/**
 * The pieces of one entry's offsets, added up, so that a report reads only the offsets since.
 * A row may be behind or missing without harm.
 */
@Entity('offset_sums', { withoutRowid: true })
@ForeignKey(() => LedgerEntry, ['machineId', 'sequence'], ['machineId', 'sequence'], {
  name: 'offset_sums_entry',
})
export class OffsetSum {
  @PrimaryColumn('text', { name: 'machine_id' })
  machineId!: string;

  /** The entry that is offset, mostly a count. */
  @PrimaryColumn('bigint')
  sequence!: number;

  /** The newest offset in the sums. */
  @Column('bigint', { name: 'summed_up_to' })
  summedUpTo!: number;

  /** JSON, like an entry's. */
  @Column('text', { name: 'pieces_in' })
  piecesIn!: string;

  @Column('text', { name: 'pieces_out' })
  piecesOut!: string;

  @Column('text', { name: 'cashbox_in' })
  cashboxIn!: string;

  @Column('text', { name: 'cashbox_out' })
  cashboxOut!: string;
}
