import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { LedgerEntry } from '../../ledger/entities/ledger-entry.entity.js';
import type { Amount } from '../../platform/common/units.js';

/**
 * An entry's part in one receipt, so that a receipt is found and added up without reading any ledger.
 * Like the stock, these rows can be rebuilt from the entries.
 */
@Entity('receipt_lines', { withoutRowid: true })
@ForeignKey(() => LedgerEntry, ['machineId', 'sequence'], ['machineId', 'sequence'], {
  name: 'receipt_lines_entry',
})
@Index('receipt_lines_by_key', ['receiptKey', 'atMs', 'machineId', 'sequence'])
export class ReceiptLine {
  @PrimaryColumn('text', { name: 'machine_id' })
  machineId!: string;

  @PrimaryColumn('bigint')
  sequence!: number;

  /** See receiptKeyOf. */
  @PrimaryColumn('text', { name: 'receipt_key' })
  receiptKey!: string;

  @Column('bigint', { name: 'at_ms' })
  atMs!: number;

  /** The currency of the two amounts, which was the default one at the booking. */
  @Column('text')
  currency!: string;

  /** A sale's price. */
  @Column('bigint')
  paid!: Amount;

  /** The amount of a payout that refunds this receipt. */
  @Column('bigint')
  refunded!: Amount;
}
