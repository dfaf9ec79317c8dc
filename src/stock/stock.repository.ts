import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { type CashFlow, countIn, fromLines, type Holdings } from '../money/holdings.js';
import { prepareFind, prepareInsert } from '../platform/database/prepared-query.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Stock } from './machine-state.js';
import { StockLine } from './stock-line.entity.js';

@Injectable()
export class StockRepository {
  private readonly selectByMachine = prepareFind(
    this.lines.createQueryBuilder('line').where('line.machineId = :machineId'),
  );
  private readonly selectByMachines = prepareFind(
    this.lines.createQueryBuilder('line').where('line.machineId IN (:...machineIds)'),
  );
  private readonly upsert = prepareInsert(this.lines, { upsert: true });

  constructor(@InjectRepository(StockLine) private readonly lines: Repository<StockLine>) {}

  async findByMachine(tx: Transaction, machineId: string): Promise<Stock> {
    return toStock(await this.selectByMachine(tx, { machineId }));
  }

  /** Returns the stocks in the order of the ids. */
  async findByMachines(tx: Transaction, machineIds: string[]): Promise<Stock[]> {
    const byMachine = new Map(machineIds.map((id): [string, StockLine[]] => [id, []]));
    for (const line of await this.selectByMachines(tx, { machineIds })) {
      byMachine.get(line.machineId)!.push(line);
    }
    return [...byMachine.values()].map(toStock);
  }

  /** Writes the new counts of the denominations that have moved. The caller holds the machine's lock. */
  update(tx: Transaction, machineId: string, { held, cashbox }: Stock, flows: CashFlow[]): void {
    const changed = new Map<string, StockLine>();
    for (const moved of flows.flatMap((flow) => [flow.in, flow.out])) {
      for (const [currency, pieces] of moved) {
        for (const denomination of pieces.keys()) {
          changed.set(currency + denomination, {
            machineId,
            currency,
            denomination,
            count: countIn(held, currency, denomination),
            cashbox: countIn(cashbox, currency, denomination),
          });
        }
      }
    }
    this.upsert(tx, [...changed.values()]);
  }
}

function toStock(lines: StockLine[]): Stock {
  const holdings = (countOf: (line: StockLine) => number): Holdings =>
    fromLines(lines.map((line) => [line.currency, line.denomination, countOf(line)]));
  return {
    held: holdings(({ count }) => count),
    cashbox: holdings(({ count, cashbox }) => Math.min(cashbox, count)),
  };
}
