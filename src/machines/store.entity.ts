import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Amount } from '../platform/common/units.js';

@Entity('stores', { withoutRowid: true })
export class StoreEntity {
  @PrimaryColumn('text')
  id!: string;

  @Column('text', { nullable: true })
  name!: string | null;

  @Column('simple-json', { default: '{}' })
  tolerance!: Record<string, Amount>;

  @Column('text', { name: 'safe_id', nullable: true })
  safeId!: string | null;
}
