import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Refusal } from '../platform/common/refusal.js';
import type { Session } from '../platform/database/unit-of-work.js';
import { MachineEntity } from './machine.entity.js';
import type { Machine, MachineSettings } from './machine.js';

type JsonColumn = 'cashboxOnly' | 'capacity' | 'maxPayout';
type Row = Omit<Machine, JsonColumn> & Record<JsonColumn, string>;

const SELECT = `
  SELECT id, name, cashbox_only AS "cashboxOnly", max_change_pieces AS "maxChangePieces", capacity,
    max_payout AS "maxPayout", last_sequence AS "lastSequence", last_entry_at_ms AS "lastEntryAtMs"
  FROM machines`;
const GET = `${SELECT} WHERE id = ?`;
const LOCK = `${GET} FOR UPDATE`;
const PAGE = `${SELECT} WHERE id > ? ORDER BY id LIMIT ?`;
const ADVANCE = 'UPDATE machines SET last_sequence = ?, last_entry_at_ms = ? WHERE id = ?';
const KEY_HASH = 'SELECT key_hash AS hash FROM machines WHERE id = ?';

@Injectable()
export class MachinesRepository {
  constructor(@InjectRepository(MachineEntity) private readonly rows: Repository<MachineEntity>) {}

  async get(session: Session, id: string): Promise<Machine> {
    return theOne(id, await session.run<Row>(GET, [id]));
  }

  /** Holds the machine until the transaction ends. */
  async lock(session: Session, id: string): Promise<Machine> {
    return theOne(id, await session.run<Row>(LOCK, [id]));
  }

  advance(session: Session, id: string, lastSequence: number, lastEntryAtMs: number): void {
    session.send(ADVANCE, [lastSequence, lastEntryAtMs, id]);
  }

  async page(session: Session, after: string, limit: number): Promise<Machine[]> {
    return (await session.run<Row>(PAGE, [after, limit])).map(toMachine);
  }

  /** A setting that is left out stays as it is. */
  async save(session: Session, settings: Partial<MachineSettings>): Promise<void> {
    await session.use(this.rows, (rows) => rows.upsert({ ...settings }, ['id']));
  }

  async keyHashOf(session: Session, id: string): Promise<string | undefined> {
    return (await session.run<{ hash: string | null }>(KEY_HASH, [id]))[0]?.hash ?? undefined;
  }

  async setKeyHash(session: Session, id: string, keyHash: string): Promise<void> {
    const { affected } = await session.use(this.rows, (rows) => rows.update({ id }, { keyHash }));
    if (!affected) throw machineNotFound(id);
  }
}

function theOne(id: string, [row]: Row[]): Machine {
  if (!row) throw machineNotFound(id);
  return toMachine(row);
}

function toMachine(row: Row): Machine {
  return {
    ...row,
    cashboxOnly: JSON.parse(row.cashboxOnly) as Machine['cashboxOnly'],
    capacity: JSON.parse(row.capacity) as Machine['capacity'],
    maxPayout: JSON.parse(row.maxPayout) as Machine['maxPayout'],
  };
}

function machineNotFound(id: string): Refusal {
  return new Refusal('MACHINE_NOT_FOUND', `There is no machine "${id}".`);
}
