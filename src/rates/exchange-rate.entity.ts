import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Rate } from '../platform/common/units.js';

@Entity('rates', { withoutRowid: true })
export class ExchangeRate {
  /** A rate is a price in this currency, and would be wrong under any other. */
  @PrimaryColumn('text', { name: 'default_currency' })
  defaultCurrency!: string;

  @PrimaryColumn('text')
  currency!: string;

  @Column('bigint')
  rate!: Rate;

  @Column('bigint', { name: 'set_at_ms', nullable: true })
  setAtMs!: number | null;
}
