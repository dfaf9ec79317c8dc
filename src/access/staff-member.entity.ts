import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('staff', { withoutRowid: true })
export class StaffMember {
  @PrimaryColumn('text')
  id!: string;

  @Column('text')
  name!: string;

  @Column('text')
  role!: string;

  /** Null for all. */
  @Column('simple-json', { nullable: true })
  stores!: string[] | null;

  @Column('integer', { name: 'is_disabled' })
  isDisabled!: 0 | 1;

  @Column('text', { name: 'password_hash', nullable: true })
  passwordHash!: string | null;

  /** Only a temporary password expires. */
  @Column('bigint', { name: 'password_expires_at_ms', nullable: true })
  passwordExpiresAtMs!: number | null;
}
