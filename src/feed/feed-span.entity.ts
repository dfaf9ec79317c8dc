import { Column, Entity, Index, PrimaryColumn } from 'typeorm';

/**
 * Numbers a run of one machine's entries among those of all machines. It has no foreign key, because
 * checking one would wait for the machine's lock.
 */
@Entity('feed_spans')
@Index('feed_spans_of_machine', ['machineId', 'lastSequence'], { unique: true })
export class FeedSpan {
  @PrimaryColumn('bigint', { name: 'first_position' })
  firstPosition!: number;

  @Column('text', { name: 'machine_id' })
  machineId!: string;

  @Column('bigint', { name: 'first_sequence' })
  firstSequence!: number;

  @Column('bigint', { name: 'last_sequence' })
  lastSequence!: number;
}
