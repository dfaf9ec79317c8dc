import { Column, Check, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { Machine } from '../machines/machine.entity.js';
import type { Amount } from '../platform/common/units.js';

@Entity('stock', { withoutRowid: true })
@Check('stock_count_not_negative', '"count" >= 0')
export class StockLine {
  @PrimaryColumn('text', { name: 'machine_id' })
  @ForeignKey(() => Machine, { name: 'stock_machine' })
  machineId!: string;

  @PrimaryColumn('text')
  currency!: string;

  @PrimaryColumn('bigint')
  denomination!: Amount;

  @Column('integer')
  count!: number;

  /** The part of the count that lies in the cashbox. Version 1.0 can leave it above the count. */
  @Column('integer', { default: 0 })
  cashbox!: number;
}
