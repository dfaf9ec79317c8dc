import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Amount } from '../platform/common/units.js';

export const CASHBOX_LEVELS = ['ok', 'high', 'full'] as const;
export type CashboxLevel = (typeof CASHBOX_LEVELS)[number];

/** What a lane last said about itself. It has no foreign key, whose check would lock the lane's row. */
@Entity('lane_statuses', { withoutRowid: true })
export class LaneStatus {
  @PrimaryColumn('text', { name: 'machine_id' })
  machineId!: string;

  @Column('bigint', { name: 'at_ms' })
  atMs!: number;

  /** The reports that the lane has yet to send. */
  @Column('integer')
  waiting!: number;

  /** The denominations that it cannot pay. */
  @Column('simple-json', { name: 'unpayable' })
  without!: Amount[];

  @Column('text')
  cashbox!: CashboxLevel;
}
