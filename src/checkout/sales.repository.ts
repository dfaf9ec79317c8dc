import { Injectable } from '@nestjs/common';
import type { Sale } from '../ledger/sale-figures.js';
import type { Session } from '../platform/database/unit-of-work.js';

const INSERT = `
  INSERT INTO sales (machine_id, sequence, currency, rate, paid, price, price_currency, change_total)
  VALUES (?, ?, ?, ?, ?, ?, ?, ?)`;

@Injectable()
export class SalesRepository {
  insert(session: Session, machineId: string, sequence: number, sale: Sale): void {
    const { currency, rate, paid, price, priceCurrency, changeTotal } = sale;
    session.send(INSERT, [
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
}
