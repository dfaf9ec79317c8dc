import { Column, Entity, Index, PrimaryGeneratedColumn } from 'typeorm';

export const EVENT_KINDS = ['rate', 'machine', 'key', 'store', 'staff', 'password'] as const;

/** Records who changed something that is not cash. It must hold no secret. */
@Entity('events')
@Index('events_of_subject', ['kind', 'subject', 'atMs'])
export class ChangeEvent {
  @PrimaryGeneratedColumn({ type: 'integer' })
  id!: number;

  @Column('bigint', { name: 'at_ms' })
  atMs!: number;

  @Column('text', { name: 'made_by', nullable: true })
  by!: string | null;

  @Column('text')
  kind!: (typeof EVENT_KINDS)[number];

  @Column('text')
  subject!: string;

  /** Null if the subject was created. */
  @Column('simple-json', { name: 'state_before', nullable: true })
  before!: object | null;

  @Column('simple-json', { name: 'state_after', nullable: true })
  after!: object;
}
