import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { BOOLEAN_AS_INTEGER } from '../platform/database/transaction.js';

@Entity('sign_in_failures', { withoutRowid: true })
@Index('sign_in_failures_by_age', ['isKnown', 'lastAtMs'])
export class SignInFailure {
  /** The id is hashed, because people sometimes type their password into the id field. */
  @PrimaryColumn('text', { name: 'id_hash' })
  idHash!: string;

  @Column('integer', { name: 'is_known', transformer: BOOLEAN_AS_INTEGER })
  isKnown!: boolean;

  @Column('integer')
  failures!: number;

  @Column('bigint', { name: 'last_at_ms' })
  lastAtMs!: number;

  /** When an instance whose clock is behind `lastAtMs` first saw that failure. Its wait runs from then. */
  @Column('bigint', { name: 'noticed_at_ms', nullable: true })
  noticedAtMs!: number | null;
}
