import { Injectable } from '@nestjs/common';
import type { Rate } from '../platform/common/units.js';
import type { Session } from '../platform/database/unit-of-work.js';

const OF_DEFAULT = 'SELECT currency, rate FROM rates WHERE default_currency = ?';
const SET = `
  INSERT INTO rates (default_currency, currency, rate) VALUES (?, ?, ?)
  ON CONFLICT (default_currency, currency) DO UPDATE SET rate = excluded.rate`;
const CLEAR = 'DELETE FROM rates WHERE default_currency = ? AND currency = ?';

@Injectable()
export class RatesRepository {
  async all(session: Session, defaultCurrency: string): Promise<Map<string, Rate>> {
    const rows = await session.run<{ currency: string; rate: Rate }>(OF_DEFAULT, [defaultCurrency]);
    return new Map(rows.map(({ currency, rate }) => [currency, rate]));
  }

  set(session: Session, defaultCurrency: string, currency: string, rate: Rate | null): void {
    if (rate === null) session.send(CLEAR, [defaultCurrency, currency]);
    else session.send(SET, [defaultCurrency, currency, rate]);
  }
}
