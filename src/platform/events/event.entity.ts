import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('events')
export class ChangeEvent {
  @PrimaryGeneratedColumn({ type: 'integer' })
  id!: number;

  @Column('bigint', { name: 'at_ms' })
  atMs!: number;

  @Column('text', { name: 'made_by', nullable: true })
  madeBy!: string | null;

  @Column('text')
  kind!: string;

  @Column('text')
  subject!: string;

  @Column('simple-json', { name: 'state_before', nullable: true })
  before!: object | null;

  @Column('simple-json', { name: 'state_after', nullable: true })
  after!: object | null;
}
