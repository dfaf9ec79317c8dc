import { Injectable } from '@nestjs/common';
import { AppError } from '../platform/common/app-error.js';
import type { Amount } from '../platform/common/units.js';
import { placeholders, type Transaction, UnitOfWork } from '../platform/database/unit-of-work.js';
import type { Caller } from '../platform/http/caller.js';
import type { Machine } from './machine.js';

export interface Store {
  id: string;
  name: string | null;
  /** By default currency, as a machine's maxPayout is. */
  tolerance: Record<string, Amount>;
  safeId: string | null;
}

type Row = Omit<Store, 'tolerance'> & { tolerance: string };

const SELECT = 'SELECT id, name, tolerance, safe_id AS "safeId" FROM stores';
const GET = `${SELECT} WHERE id = ?`;
const LOCK = `${GET} FOR UPDATE`;
const CREATE = 'INSERT INTO stores (id) VALUES (?) ON CONFLICT (id) DO NOTHING RETURNING id';
const SAVE = 'UPDATE stores SET name = ?, tolerance = ?, safe_id = ? WHERE id = ?';

@Injectable()
export class StoresRepository {
  constructor(private readonly unitOfWork: UnitOfWork) {}

  /** The stores that a list is about: the one that is asked for, which the guard has let pass, or else the caller's. */
  async storesInScope(
    { stores }: Caller,
    asked: string | undefined,
  ): Promise<readonly string[] | null> {
    if (asked === undefined) return stores;
    return [(await this.unitOfWork.read((tx) => this.get(tx, asked))).id];
  }

  async get(tx: Transaction, id: string): Promise<Store> {
    return theOne(id, await tx.query<Row>(GET, [id]));
  }

  async lock(tx: Transaction, id: string): Promise<Store> {
    return theOne(id, await tx.query<Row>(LOCK, [id]));
  }

  /** The safe with which a machine exchanges its loads and withdrawals, if it has one. */
  async safeIdOf(
    tx: Transaction,
    { storeId: store, isSafe: safe }: Machine,
  ): Promise<string | null> {
    return store === null || safe ? null : (await this.get(tx, store)).safeId;
  }

  /** False if it is there already. */
  async create(tx: Transaction, id: string): Promise<boolean> {
    return (await tx.query(CREATE, [id])).length > 0;
  }

  save(tx: Transaction, { id, name, tolerance, safeId: safe }: Store): void {
    tx.send(SAVE, [name, JSON.stringify(tolerance), safe, id]);
  }

  async page(
    tx: Transaction,
    among: readonly string[] | null,
    after: string,
    limit: number,
  ): Promise<Store[]> {
    const sql = `${SELECT} WHERE id > ? ${among ? `AND id IN (${placeholders(among)})` : ''} ORDER BY id LIMIT ?`;
    return (await tx.query<Row>(sql, [after, ...(among ?? []), limit])).map(toStore);
  }
}

function theOne(id: string, [row]: Row[]): Store {
  if (!row) throw new AppError('STORE_NOT_FOUND', `There is no store "${id}".`);
  return toStore(row);
}

function toStore(row: Row): Store {
  return { ...row, tolerance: JSON.parse(row.tolerance) as Store['tolerance'] };
}
