import { Injectable } from '@nestjs/common';
import { placeholders, type Transaction, type Sql } from '../platform/database/unit-of-work.js';

const OF_MACHINE = 'SELECT store_id AS store FROM machines WHERE id = ?';
const OF_CLOSING = 'SELECT store_id AS store FROM closings WHERE machine_id = ? AND number = ?';
const closedIn = (stores: readonly string[]): Sql =>
  `SELECT 1 FROM closings WHERE machine_id = ? AND store_id IN (${placeholders(stores)}) LIMIT 1`;

type Row = { store: string | null };

/** In which store something is: null in none, and undefined where there is no such thing. */
@Injectable()
export class WhereaboutsRepository {
  async ofMachine(tx: Transaction, id: string): Promise<string | null | undefined> {
    return (await tx.query<Row>(OF_MACHINE, [id]))[0]?.store;
  }

  async ofClosing(
    tx: Transaction,
    machineId: string,
    number: number,
  ): Promise<string | null | undefined> {
    return (await tx.query<Row>(OF_CLOSING, [machineId, number]))[0]?.store;
  }

  async hasClosedIn(
    tx: Transaction,
    machineId: string,
    stores: readonly string[],
  ): Promise<boolean> {
    return (await tx.query(closedIn(stores), [machineId, ...stores])).length > 0;
  }
}
