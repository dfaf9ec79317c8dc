import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import type { Amount } from '../platform/common/units.js';
import { BOOLEAN_AS_INTEGER } from '../platform/database/transaction.js';

/**
 * A lane or a safe. Its row is also the lock for its bookings. Settings with amounts are keyed by the
 * default currency that they were set in, so that they lapse when the default currency changes.
 */
@Entity('machines', { withoutRowid: true })
@Index('machines_of_store', ['storeId', 'id'])
export class Machine {
  @PrimaryColumn('text')
  id!: string;

  @Column('text', { nullable: true })
  name!: string | null;

  @Column('simple-json', { name: 'cashbox_only', default: '{}' })
  cashboxOnly!: Record<string, Amount[]>;

  @Column('integer', { name: 'max_change_pieces', nullable: true })
  maxChangePieces!: number | null;

  @Column('simple-json', { default: '{}' })
  capacity!: Record<string, [denomination: Amount, most: number][]>;

  @Column('simple-json', { name: 'max_payout', default: '{}' })
  maxPayout!: Record<string, Amount>;

  @Column('text', { name: 'key_hash', nullable: true })
  keyHash!: string | null;

  @Column('bigint', { name: 'last_sequence', default: 0 })
  lastSequence!: number;

  @Column('bigint', { name: 'last_entry_at_ms', default: 0 })
  lastEntryAtMs!: number;

  /** Only version 1.3 uses these two, and it notices when they are out of date. */
  @Column('bigint', { name: 'last_recount_sequence', default: 0 })
  lastRecountSequence!: number;

  @Column('bigint', { name: 'recounts_known_up_to', default: 0 })
  recountsKnownUpTo!: number;

  @Column('text', { name: 'store_id', nullable: true })
  storeId!: string | null;

  /** Its newest entry when it joined that store. Null if version 1.2 put it there. */
  @Column('bigint', { name: 'joined_after_sequence', nullable: true })
  joinedAfterSequence!: number | null;

  /** A safe serves no customer, and keeps everything in its cashbox. */
  @Column('integer', { name: 'is_safe', default: 0, transformer: BOOLEAN_AS_INTEGER })
  isSafe!: boolean;

  @Column('integer', { name: 'is_retired', default: 0, transformer: BOOLEAN_AS_INTEGER })
  isRetired!: boolean;
}
