import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Amount } from '../common/units.js';
import type { Session } from '../database/unit-of-work.js';
import { LedgerEntryEntity } from '../ledger/ledger-entry.entity.js';
import { fromStoredPieces } from '../ledger/stored-pieces.js';
import type { Holdings } from '../money/holdings.js';
import { SaleEntity } from './sale.entity.js';
import type { Sale } from './sale.js';

export interface PastSale {
  inserted: Holdings;
  priceCurrency: string;
  changeTotal: Amount;
}

const INSERT = `
  INSERT INTO sales (machine_id, sequence, currency, rate, paid, price, price_currency, change_total)
  VALUES (?, ?, ?, ?, ?, ?, ?, ?)`;

@Injectable()
export class SalesRepository {
  constructor(@InjectRepository(SaleEntity) private readonly rows: Repository<SaleEntity>) {}

  async insert(session: Session, machineId: string, sequence: number, sale: Sale): Promise<void> {
    const { currency, rate, paid, price, priceCurrency, changeTotal } = sale;
    await session.run(INSERT, [
      machineId,
      sequence,
      currency,
      rate,
      paid,
      price,
      priceCurrency,
      changeTotal,
    ]);
  }

  /** Newest first. */
  async latest(session: Session, machineId: string, limit: number): Promise<PastSale[]> {
    const rows = await session
      .use(this.rows)
      .createQueryBuilder('sale')
      .innerJoin(
        LedgerEntryEntity,
        'entry',
        'entry.machineId = sale.machineId AND entry.sequence = sale.sequence',
      )
      .select('entry.piecesIn', 'inserted')
      .addSelect('sale.priceCurrency', 'priceCurrency')
      .addSelect('sale.changeTotal', 'changeTotal')
      .where({ machineId })
      .orderBy('sale.sequence', 'DESC')
      .limit(limit)
      .getRawMany<Omit<PastSale, 'inserted'> & { inserted: string }>();
    return rows.map((row) => ({
      ...row,
      inserted: fromStoredPieces(row.inserted),
    }));
  }
}
