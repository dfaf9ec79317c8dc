import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Amount } from '../platform/common/units.js';

@Entity('stores', { withoutRowid: true })
export class Store {
  @PrimaryColumn('text')
  id!: string;

  @Column('text', { nullable: true })
  name!: string | null;

  /** Keyed by the default currency that it was set in, like a machine's maxPayout. */
  @Column('simple-json', { default: '{}' })
  tolerance!: Record<string, Amount>;

  @Column('text', { name: 'safe_id', nullable: true })
  safeId!: string | null;

  /** The pieces in one roll or bundle of its bank, by currency. */
  @Column('simple-json', { default: '{}' })
  packs!: Record<string, [denomination: Amount, pieces: number][]>;
}
