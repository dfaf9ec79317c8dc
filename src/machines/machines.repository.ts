import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { AppError } from '../platform/common/app-error.js';
import { placeholders, type Transaction, type Sql } from '../platform/database/unit-of-work.js';
import { MachineEntity } from './machine.entity.js';
import type { Machine, MachineSettings, Placement } from './machine.js';

type JsonColumn = 'cashboxOnly' | 'capacity' | 'maxPayout';
type FlagColumn = 'isSafe' | 'isRetired' | 'hasKey';
type Row = Omit<Machine, JsonColumn | FlagColumn> &
  Record<JsonColumn, string> &
  Record<FlagColumn, 0 | 1>;

/** Which machines a list holds. */
export interface MachineFilter {
  /** Null for all, also those in none. */
  stores: readonly string[] | null;
  withSafes?: boolean;
  withRetired?: boolean;
}

/** What follows a WHERE clause on the machines `m`. Its parameters are the stores. */
export function selected({ stores, withSafes, withRetired }: MachineFilter): Sql {
  return [
    stores && `AND m.store_id IN (${placeholders(stores)})`,
    !withSafes && 'AND m.is_safe = 0',
    !withRetired && 'AND m.is_retired = 0',
  ]
    .filter(Boolean)
    .join(' ');
}

const SELECT = `
  SELECT id, name, cashbox_only AS "cashboxOnly", max_change_pieces AS "maxChangePieces", capacity,
    max_payout AS "maxPayout", store_id AS "storeId", is_safe AS "isSafe", is_retired AS "isRetired",
    CASE WHEN key_hash IS NULL THEN 0 ELSE 1 END AS "hasKey",
    last_sequence AS "lastSequence", last_entry_at_ms AS "lastEntryAtMs"
  FROM machines m`;
const GET = `${SELECT} WHERE id = ?`;
const LOCK = `${GET} FOR UPDATE`;
const CREATE = 'INSERT INTO machines (id) VALUES (?) ON CONFLICT (id) DO NOTHING RETURNING id';
const ADVANCE =
  'UPDATE machines SET last_sequence = ?, last_entry_at_ms = ?, is_retired = 0 WHERE id = ?';
const KEY_HASH = 'SELECT key_hash AS hash FROM machines WHERE id = ?';

@Injectable()
export class MachinesRepository {
  constructor(@InjectRepository(MachineEntity) private readonly rows: Repository<MachineEntity>) {}

  async get(tx: Transaction, id: string): Promise<Machine> {
    return theOne(id, await tx.query<Row>(GET, [id]));
  }

  /** Holds the machine until the transaction ends. */
  async lock(tx: Transaction, id: string): Promise<Machine> {
    return theOne(id, await tx.query<Row>(LOCK, [id]));
  }

  /** False if it is there already. */
  async create(tx: Transaction, id: string): Promise<boolean> {
    return (await tx.query(CREATE, [id])).length > 0;
  }

  /** Any booking brings a retired machine back. */
  advance(tx: Transaction, id: string, lastSequence: number, lastEntryAtMs: number): void {
    tx.send(ADVANCE, [lastSequence, lastEntryAtMs, id]);
  }

  async page(
    tx: Transaction,
    filter: MachineFilter,
    after: string,
    limit: number,
  ): Promise<Machine[]> {
    const sql = `${SELECT} WHERE id > ? ${selected(filter)} ORDER BY id LIMIT ?`;
    return (await tx.query<Row>(sql, [after, ...(filter.stores ?? []), limit])).map(toMachine);
  }

  /** The caller holds the machine's lock. */
  async save(tx: Transaction, machine: MachineSettings & Placement): Promise<void> {
    const { id, name, cashboxOnly, maxChangePieces, capacity, maxPayout } = machine;
    const placement = {
      storeId: machine.storeId,
      isSafe: machine.isSafe ? 1 : 0,
      isRetired: machine.isRetired ? 1 : 0,
    } as const;
    await tx.use(this.rows, (rows) =>
      rows.update(
        { id },
        { name, cashboxOnly, maxChangePieces, capacity, maxPayout, ...placement },
      ),
    );
  }

  async keyHashOf(tx: Transaction, id: string): Promise<string | undefined> {
    return (await tx.query<{ hash: string | null }>(KEY_HASH, [id]))[0]?.hash ?? undefined;
  }

  async setKeyHash(tx: Transaction, id: string, keyHash: string): Promise<void> {
    await tx.use(this.rows, (rows) => rows.update({ id }, { keyHash }));
  }
}

function theOne(id: string, [row]: Row[]): Machine {
  if (!row) throw new AppError('MACHINE_NOT_FOUND', `There is no machine "${id}".`);
  return toMachine(row);
}

function toMachine(row: Row): Machine {
  return {
    ...row,
    cashboxOnly: JSON.parse(row.cashboxOnly) as Machine['cashboxOnly'],
    capacity: JSON.parse(row.capacity) as Machine['capacity'],
    maxPayout: JSON.parse(row.maxPayout) as Machine['maxPayout'],
    isSafe: row.isSafe === 1,
    isRetired: row.isRetired === 1,
    hasKey: row.hasKey === 1,
  };
}
