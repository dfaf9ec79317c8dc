import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository } from 'typeorm';
import type { Session, Sql, SqlValue } from '../database/unit-of-work.js';
import { type CashLine, fromLines, type Holdings, piecesIn } from '../money/holdings.js';
import { StockEntity } from './stock.entity.js';

type Row = Omit<StockEntity, 'machineId'>;

const HELD = 'SELECT currency, denomination, count FROM stock WHERE machine_id = ?';

const upserts: Sql[] = [];

function upsertOf(rows: number): Sql {
  return (upserts[rows] ??= `
    INSERT INTO stock (machine_id, currency, denomination, count)
    VALUES ${Array<string>(rows).fill('(?, ?, ?, ?)').join(', ')}
    ON CONFLICT (machine_id, currency, denomination) DO UPDATE SET count = excluded.count`);
}

@Injectable()
export class StockRepository {
  constructor(@InjectRepository(StockEntity) private readonly rows: Repository<StockEntity>) {}

  async heldBy(session: Session, machineId: string): Promise<Holdings> {
    return fromLines((await session.run<Row>(HELD, [machineId])).map(toLine));
  }

  async heldByEach(session: Session, machineIds: string[]): Promise<Holdings[]> {
    const lines = new Map(machineIds.map((id) => [id, [] as CashLine[]]));
    for (const row of await session.use(this.rows).findBy({ machineId: In(machineIds) })) {
      lines.get(row.machineId)!.push(toLine(row));
    }
    return [...lines.values()].map(fromLines);
  }

  /** Writes the new count of each denomination that has moved. The caller holds the machine's lock. */
  async update(
    session: Session,
    machineId: string,
    after: Holdings,
    moved: Holdings[],
  ): Promise<void> {
    const values: SqlValue[] = [];
    for (const currency of new Set(moved.flatMap((holdings) => [...holdings.keys()]))) {
      const denominations = moved.flatMap((holdings) => [...piecesIn(holdings, currency).keys()]);
      for (const denomination of new Set(denominations)) {
        values.push(
          machineId,
          currency,
          denomination,
          piecesIn(after, currency).get(denomination) ?? 0,
        );
      }
    }
    if (values.length > 0) await session.run(upsertOf(values.length / 4), values);
  }
}

function toLine({ currency, denomination, count }: Row): CashLine {
  return [currency, denomination, count];
}
