import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import type { Amount, Rate } from '../../platform/common/units.js';
import type { SaleFigures } from '../sale-figures.js';
import { LedgerEntry } from './ledger-entry.entity.js';

@Entity('sales', { withoutRowid: true })
@ForeignKey(() => LedgerEntry, ['machineId', 'sequence'], ['machineId', 'sequence'], {
  name: 'sales_entry',
})
export class Sale implements SaleFigures {
  @PrimaryColumn('text', { name: 'machine_id' })
  machineId!: string;

  @PrimaryColumn('bigint')
  sequence!: number;

  @Column('text')
  currency!: string;

  @Column('bigint')
  rate!: Rate;

  @Column('bigint')
  paid!: Amount;

  @Column('bigint')
  price!: Amount;

  @Column('text', { name: 'price_currency' })
  priceCurrency!: string;

  @Column('bigint', { name: 'change_total' })
  changeTotal!: Amount;
}
