import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import type { Role } from '../platform/common/caller.js';
import { BOOLEAN_AS_INTEGER } from '../platform/database/transaction.js';

/** Staff are disabled and never deleted, since the ledger names them. */
@Entity('staff', { withoutRowid: true })
@Index('staff_by_key', ['keyHash'], { unique: true, where: '"key_hash" IS NOT NULL' })
export class StaffMember {
  @PrimaryColumn('text')
  id!: string;

  @Column('text')
  name!: string;

  @Column('text')
  role!: Role;

  /** Null means all stores. */
  @Column('simple-json', { nullable: true })
  stores!: string[] | null;

  @Column('integer', { name: 'is_disabled', transformer: BOOLEAN_AS_INTEGER })
  isDisabled!: boolean;

  @Column('text', { name: 'password_hash', nullable: true })
  passwordHash!: string | null;

  /** Only a temporary password expires. */
  @Column('bigint', { name: 'password_expires_at_ms', nullable: true })
  passwordExpiresAtMs!: number | null;

  /** For an auditor's key, which does not expire. */
  @Column('text', { name: 'key_hash', nullable: true })
  keyHash!: string | null;
}

export function mayHoldKey({
  role,
  isDisabled,
}: Pick<StaffMember, 'role' | 'isDisabled'>): boolean {
  return role === 'auditor' && !isDisabled;
}
