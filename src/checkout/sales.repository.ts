import { Injectable } from '@nestjs/common';
import type { SaleFigures } from '../ledger/sale-figures.js';
import type { Transaction } from '../platform/database/unit-of-work.js';

const INSERT = `
  INSERT INTO sales (machine_id, sequence, currency, rate, paid, price, price_currency, change_total)
  VALUES (?, ?, ?, ?, ?, ?, ?, ?)`;

@Injectable()
export class SalesRepository {
  insert(tx: Transaction, machineId: string, sequence: number, sale: SaleFigures): void {
    const { currency, rate, paid, price, priceCurrency, changeTotal } = sale;
    tx.send(INSERT, [machineId, sequence, currency, rate, paid, price, priceCurrency, changeTotal]);
  }
}
