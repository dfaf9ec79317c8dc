import { Injectable } from '@nestjs/common';
import type { StoredRate } from '../money/currencies.service.js';
import type { Rate } from '../platform/common/units.js';
import type { Transaction } from '../platform/database/unit-of-work.js';

const OF_DEFAULT =
  'SELECT currency, rate, set_at_ms AS "setAtMs" FROM rates WHERE default_currency = ?';
const SET = `
  INSERT INTO rates (default_currency, currency, rate, set_at_ms) VALUES (?, ?, ?, ?)
  ON CONFLICT (default_currency, currency) DO UPDATE SET rate = excluded.rate, set_at_ms = excluded.set_at_ms`;
const LOCK = 'SELECT rate FROM rates WHERE default_currency = ? AND currency = ? FOR UPDATE';
const CLEAR = 'DELETE FROM rates WHERE default_currency = ? AND currency = ?';

@Injectable()
export class RatesRepository {
  async all(tx: Transaction, defaultCurrency: string): Promise<Map<string, StoredRate>> {
    const rows = await tx.query<{ currency: string } & StoredRate>(OF_DEFAULT, [defaultCurrency]);
    return new Map(rows.map(({ currency, ...stored }) => [currency, stored]));
  }

  async lock(tx: Transaction, defaultCurrency: string, currency: string): Promise<Rate | null> {
    return (await tx.query<{ rate: Rate }>(LOCK, [defaultCurrency, currency]))[0]?.rate ?? null;
  }

  set(tx: Transaction, defaultCurrency: string, currency: string, rate: Rate | null): void {
    if (rate === null) tx.send(CLEAR, [defaultCurrency, currency]);
    else tx.send(SET, [defaultCurrency, currency, rate, Date.now()]);
  }
}
