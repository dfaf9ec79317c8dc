import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { LedgerEntry } from './ledger-entry.entity.js';

/** Ties an entry to another one, or to a closing. Only entries with such a tie have a row. */
@Entity('entry_links', { withoutRowid: true })
@ForeignKey(() => LedgerEntry, ['machineId', 'sequence'], ['machineId', 'sequence'], {
  name: 'entry_links_entry',
})
@Index('entry_links_by_reversed', ['machineId', 'reverses'], {
  unique: true,
  where: '"reverses" IS NOT NULL',
})
@Index('entry_links_by_offset', ['machineId', 'offsets', 'sequence'], {
  where: '"offsets" IS NOT NULL',
})
export class EntryLink {
  @PrimaryColumn('text', { name: 'machine_id' })
  machineId!: string;

  @PrimaryColumn('bigint')
  sequence!: number;

  @Column('bigint', { nullable: true })
  reverses!: number | null;

  @Column('bigint', { nullable: true })
  offsets!: number | null;

  @Column('text', { name: 'counterpart_machine', nullable: true })
  counterpartMachine!: string | null;

  @Column('bigint', { name: 'counterpart_sequence', nullable: true })
  counterpartSequence!: number | null;

  /** The number of the closing whose last entry this is. Null up to version 1.2. */
  @Column('bigint', { name: 'ends_closing', nullable: true })
  endsClosing!: number | null;
}
