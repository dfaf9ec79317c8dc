import { Column, Entity, Index, PrimaryColumn } from 'typeorm';

@Entity('sign_in_failures', { withoutRowid: true })
@Index('sign_in_failures_by_age', ['isKnown', 'lastAtMs'])
export class SignInFailure {
  /** Not the id itself, since people type their password into the wrong field. */
  @PrimaryColumn('text', { name: 'id_hash' })
  idHash!: string;

  @Column('integer', { name: 'is_known' })
  isKnown!: 0 | 1;

  @Column('integer')
  failures!: number;

  @Column('bigint', { name: 'last_at_ms' })
  lastAtMs!: number;
}
