import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Sale } from '../ledger/entities/sale.entity.js';
import type { SaleFigures } from '../ledger/sale-figures.js';
import { prepareInsert } from '../platform/database/prepared-query.js';
import type { Transaction } from '../platform/database/transaction.js';

@Injectable()
export class SalesRepository {
  private readonly insertRows = prepareInsert(this.sales);

  constructor(@InjectRepository(Sale) private readonly sales: Repository<Sale>) {}

  insert(tx: Transaction, machineId: string, sequence: number, figures: SaleFigures): void {
    this.insertRows(tx, [{ machineId, sequence, ...figures }]);
  }
}
