import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import type { Place } from '../../machines/machine.js';
import type { Amount, Rate } from '../../platform/common/units.js';
import { LedgerEntry } from './ledger-entry.entity.js';

/** Stored entries and an index have this text, so it never changes. */
export const SURPLUS_NOTE = 'Paid out, though the books did not hold them.';

// A query uses a partial index only if it repeats the index's condition.
export const IS_COUNT = `"basis" = 'count'`;
/** Pieces that were paid out though the recycler's books lacked them: from the cashbox's, or as a surplus. */
export const IS_FIND =
  `("cashbox_out" <> '[]' AND ("basis" = 'device' OR "refers_to" IS NOT NULL))` +
  ` OR "note" = '${SURPLUS_NOTE}'`;

/** The rarer fields of an entry. An entry without any has no row here, which saves most sales a write. */
@Entity('entry_details', { withoutRowid: true })
@ForeignKey(() => LedgerEntry, ['machineId', 'sequence'], ['machineId', 'sequence'], {
  name: 'entry_details_entry',
})
@Index('entry_details_by_reference', ['machineId', 'refersTo'], {
  where: '"refers_to" IS NOT NULL',
})
@Index('entry_details_of_counts', ['machineId', 'basis', 'sequence'], { where: IS_COUNT })
// SQLite prefers this index to the primary key only if it has the columns of its condition.
@Index(
  'entry_details_of_finds',
  ['machineId', 'sequence', 'cashboxOut', 'basis', 'refersTo', 'note'],
  { where: IS_FIND },
)
export class EntryDetails {
  @PrimaryColumn('text', { name: 'machine_id' })
  machineId!: string;

  @PrimaryColumn('bigint')
  sequence!: number;

  /** JSON, like the entry's piecesIn. */
  @Column('text', { name: 'cashbox_in' })
  cashboxIn!: string;

  @Column('text', { name: 'cashbox_out' })
  cashboxOut!: string;

  /** The currency of `owed` and `figures`. For version 1.2, a count of the recycler sets it too. */
  @Column('text', { name: 'currency', nullable: true })
  entryCurrency!: string | null;

  @Column('bigint')
  owed!: Amount;

  @Column('bigint', { name: 'refers_to', nullable: true })
  refersTo!: number | null;

  /** Who stated the pieces: the device that paid them, or a person who counted them. */
  @Column('text', { nullable: true })
  basis!: 'device' | 'count' | null;

  @Column('text', { nullable: true })
  note!: string | null;

  /** JSON of EntryFigures. */
  @Column('text', { nullable: true })
  figures!: string | null;

  /** The currency that a person counted, at either place. */
  @Column('text', { name: 'counted_currency', nullable: true })
  countedCurrency!: string | null;

  /** Where that person counted. Null up to version 1.2. */
  @Column('text', { name: 'counted_place', nullable: true })
  countedPlace!: Place | 'both' | null;

  /** When the cash moved, if the entry's own time does not say so. */
  @Column('bigint', { name: 'occurred_at_ms', nullable: true })
  occurredAtMs!: number | null;

  /** For a late report: the time from the cash's moving to the booking. */
  @Column('bigint', { name: 'late_by_ms', nullable: true })
  lateByMs!: number | null;

  /** The POS's number for this payment, as it was sent. */
  @Column('text', { nullable: true })
  receipt!: string | null;

  @Column('text', { name: 'refund_of', nullable: true })
  refundOf!: string | null;

  /** The service's own rate at the booking, if the payment has another that the kiosk reported. */
  @Column('bigint', { name: 'service_rate', nullable: true })
  serviceRate!: Rate | null;
}
