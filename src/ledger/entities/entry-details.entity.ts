import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import type { CashLine } from '../../money/holdings.js';
import type { Amount } from '../../platform/common/units.js';
import type { Basis, Figures } from '../entry.js';
import { LedgerEntry } from './ledger-entry.entity.js';

/** Only an entry that has any of these has a row, so a plain sale costs no write here. */
@Entity('entry_details', { withoutRowid: true })
@ForeignKey(() => LedgerEntry, ['machineId', 'sequence'], ['machineId', 'sequence'], {
  name: 'entry_details_entry',
})
@Index('entry_details_by_reference', ['machineId', 'refersTo'], {
  where: '"refers_to" IS NOT NULL',
})
export class EntryDetails {
  @PrimaryColumn('text', { name: 'machine_id' })
  machineId!: string;

  @PrimaryColumn('bigint')
  sequence!: number;

  @Column('simple-json', { name: 'cashbox_in' })
  cashboxIn!: CashLine[];

  @Column('simple-json', { name: 'cashbox_out' })
  cashboxOut!: CashLine[];

  @Column('text', { nullable: true })
  currency!: string | null;

  @Column('bigint')
  owed!: Amount;

  @Column('bigint', { name: 'refers_to', nullable: true })
  refersTo!: number | null;

  @Column('text', { nullable: true })
  basis!: Basis | null;

  @Column('text', { nullable: true })
  note!: string | null;

  @Column('simple-json', { nullable: true })
  figures!: Figures | null;

  /** Of a count at either place. `currency` says so only where the recycler was counted. */
  @Column('text', { name: 'counted_currency', nullable: true })
  countedCurrency!: string | null;
}
