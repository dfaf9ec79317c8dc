import { Injectable } from '@nestjs/common';
import { type CashLine, type CashFlow, fromLines, piecesIn } from '../money/holdings.js';
import {
  placeholders,
  type Transaction,
  type Sql,
  type SqlValue,
} from '../platform/database/unit-of-work.js';
import type { Stock } from './machine-state.js';

type Line = [...CashLine, cashbox: number];

// One JSON text for a machine, since the drivers take far longer to make an object of each row.
const LINES = `
  '[' || string_agg('["' || currency || '",' || denomination || ',' || count || ',' || cashbox || ']', ',') || ']'`;
const OF_ONE = `SELECT ${LINES} AS lines FROM stock WHERE machine_id = ?`;
const ofEach = (ids: string[]): Sql => `
  SELECT machine_id AS id, ${LINES} AS lines FROM stock
  WHERE machine_id IN (${placeholders(ids)}) GROUP BY machine_id`;

const upserts: Sql[] = [];

function upsertOf(rows: number): Sql {
  return (upserts[rows] ??= `
    INSERT INTO stock (machine_id, currency, denomination, count, cashbox)
    VALUES ${Array<string>(rows).fill('(?, ?, ?, ?, ?)').join(', ')}
    ON CONFLICT (machine_id, currency, denomination)
    DO UPDATE SET count = excluded.count, cashbox = excluded.cashbox`);
}

@Injectable()
export class StockRepository {
  async findByMachine(tx: Transaction, machineId: string): Promise<Stock> {
    const [row] = await tx.query<{ lines: string | null }>(OF_ONE, [machineId]);
    return toStock(row!.lines);
  }

  async findByMachines(tx: Transaction, machineIds: string[]): Promise<Stock[]> {
    const rows = await tx.query<{ id: string; lines: string }>(ofEach(machineIds), machineIds);
    return machineIds.map((id) => toStock(rows.find((row) => row.id === id)?.lines));
  }

  /** Writes the new counts of each denomination that has moved. The caller holds the machine's lock. */
  update(tx: Transaction, machineId: string, { held, cashbox }: Stock, moves: CashFlow[]): void {
    const written = new Set<string>();
    const values: SqlValue[] = [];
    for (const moved of moves.flatMap((move) => [move.in, move.out])) {
      for (const [currency, pieces] of moved) {
        for (const denomination of pieces.keys()) {
          if (written.has(currency + denomination)) continue;
          written.add(currency + denomination);
          values.push(
            machineId,
            currency,
            denomination,
            piecesIn(held, currency).get(denomination) ?? 0,
            piecesIn(cashbox, currency).get(denomination) ?? 0,
          );
        }
      }
    }
    if (written.size > 0) tx.send(upsertOf(written.size), values);
  }
}

function toStock(text: string | null | undefined): Stock {
  const lines = JSON.parse(text ?? '[]') as Line[];
  return {
    held: fromLines(
      lines.map(([currency, denomination, count]) => [currency, denomination, count]),
    ),
    cashbox: fromLines(
      lines.map(([currency, denomination, count, cashbox]) => [
        currency,
        denomination,
        Math.min(cashbox, count),
      ]),
    ),
  };
}
