import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { type CashLine, fromLines, type Holdings, NO_HOLDINGS } from '../money/holdings.js';
import { OperatorError } from '../platform/common/operator-error.js';
import { CURRENCY_BY_NUMBER, ONE_MAJOR } from '../platform/common/units.js';
import type { Transaction } from '../platform/database/transaction.js';

interface Row {
  currency: number;
  denomination: number;
  count: number;
}

const HAS_TABLE = `SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = 'MoneyDenominations'`;
const ROWS = `
  SELECT Currency AS currency, Denomination AS denomination, Count AS count
  FROM MoneyDenominations WHERE Count IS NOT 0`;

/** Reads the .NET service's table, if the database file came from that service. */
@Injectable()
export class DotnetStockRepository {
  constructor(private readonly dataSource: DataSource) {}

  async held(tx: Transaction): Promise<Holdings> {
    if (this.dataSource.options.type !== 'better-sqlite3') return NO_HOLDINGS;
    if ((await tx.query(HAS_TABLE, [])).length === 0) return NO_HOLDINGS;
    return fromLines((await tx.query<Row>(ROWS, [])).map(toLine));
  }
}

function toLine(row: Row): CashLine {
  const code = CURRENCY_BY_NUMBER[row.currency];
  if (
    code &&
    [row.denomination, row.count].every((value) => Number.isInteger(value) && value > 0)
  ) {
    return [code, row.denomination * ONE_MAJOR, row.count];
  }
  throw new OperatorError(
    `The table MoneyDenominations has a row that is not cash: ${JSON.stringify(row)}. Correct or delete it.`,
  );
}
