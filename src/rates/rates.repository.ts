import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { StoredRate } from '../money/currencies.service.js';
import type { Rate } from '../platform/common/units.js';
import type { Transaction } from '../platform/database/transaction.js';
import { ExchangeRate } from './exchange-rate.entity.js';

type RateKey = Pick<ExchangeRate, 'defaultCurrency' | 'currency'>;

@Injectable()
export class RatesRepository {
  constructor(@InjectRepository(ExchangeRate) private readonly rates: Repository<ExchangeRate>) {}

  async all(tx: Transaction, defaultCurrency: string): Promise<Map<string, StoredRate>> {
    const rows = await tx.withRepository(this.rates).findBy({ defaultCurrency });
    return new Map(rows.map(({ currency, rate, setAtMs }) => [currency, { rate, setAtMs }]));
  }

  async lock(tx: Transaction, key: RateKey): Promise<Rate | null> {
    return (await tx.findAndLock(this.rates, key))?.rate ?? null;
  }

  /** Null deletes the stored rate. */
  async set(tx: Transaction, key: RateKey, rate: Rate | null): Promise<void> {
    const rates = tx.withRepository(this.rates);
    if (rate === null) await rates.delete(key);
    else await rates.upsert({ ...key, rate, setAtMs: Date.now() }, ['defaultCurrency', 'currency']);
  }
}
