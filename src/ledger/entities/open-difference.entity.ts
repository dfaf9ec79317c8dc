import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import type { Amount } from '../../platform/common/units.js';
import { LedgerEntry } from './ledger-entry.entity.js';

/** The amount that is still owed for an entry. Like the stock, it can be rebuilt from the ledger. */
@Entity('open_differences', { withoutRowid: true })
@ForeignKey(() => LedgerEntry, ['machineId', 'sequence'], ['machineId', 'sequence'], {
  name: 'open_differences_entry',
})
export class OpenDifference {
  @PrimaryColumn('text', { name: 'machine_id' })
  machineId!: string;

  @PrimaryColumn('bigint')
  sequence!: number;

  @Column('bigint')
  owed!: Amount;
}
