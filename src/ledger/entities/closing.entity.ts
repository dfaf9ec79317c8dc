import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { Machine } from '../../machines/machine.entity.js';

const BY_DAY = ['day', 'atMs', 'machineId', 'number'];
const ONLY_PENDING = { where: '"needs_approval" = 1 AND "approved_at_ms" IS NULL' };

@Entity('closings')
@Index('closings_by_day', BY_DAY)
@Index('closings_of_machine', ['machineId', 'day', 'atMs', 'number'])
@Index('closings_of_store', ['storeId', ...BY_DAY])
@Index('closings_of_store_by_time', ['storeId', 'atMs'])
@Index('closings_pending', BY_DAY, ONLY_PENDING)
@Index('closings_pending_of_store', ['storeId', ...BY_DAY], ONLY_PENDING)
export class Closing {
  @PrimaryColumn('text', { name: 'machine_id' })
  @ForeignKey(() => Machine, { name: 'closings_machine' })
  machineId!: string;

  @PrimaryColumn('bigint')
  number!: number;

  @Column('text', { name: 'store_id', nullable: true })
  storeId!: string | null;

  @Column('text')
  day!: string;

  @Column('bigint', { name: 'at_ms' })
  atMs!: number;

  @Column('bigint', { name: 'first_sequence' })
  firstSequence!: number;

  @Column('bigint', { name: 'last_sequence' })
  lastSequence!: number;

  @Column('integer', { name: 'needs_approval' })
  needsApproval!: 0 | 1;

  /** ClosingFigures as JSON. The type is `text`, because the seal covers the stored text. */
  @Column('text')
  figures!: string;

  @Column('integer', { name: 'seal_version' })
  sealVersion!: number;

  @Column('text', { name: 'previous_seal', nullable: true })
  previousSeal!: string | null;

  @Column('text')
  seal!: string;

  @Column('text', { name: 'approved_by', nullable: true })
  approvedBy!: string | null;

  @Column('bigint', { name: 'approved_at_ms', nullable: true })
  approvedAtMs!: number | null;

  @Column('text', { name: 'approval_note', nullable: true })
  approvalNote!: string | null;
}
