import { Column, Entity, Index, PrimaryColumn } from 'typeorm';

@Entity('sessions', { withoutRowid: true })
@Index('sessions_of_staff', ['staffId', 'expiresAtMs'])
export class Session {
  @PrimaryColumn('text', { name: 'token_hash' })
  tokenHash!: string;

  @Column('text', { name: 'staff_id' })
  staffId!: string;

  @Column('bigint', { name: 'began_at_ms' })
  beganAtMs!: number;

  @Column('bigint', { name: 'expires_at_ms' })
  expiresAtMs!: number;
}
