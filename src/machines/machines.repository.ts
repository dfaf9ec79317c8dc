import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { MoreThan, Repository } from 'typeorm';
import { Refusal } from '../common/refusal.js';
import type { Session } from '../database/unit-of-work.js';
import { MachineEntity } from './machine.entity.js';
import type { Machine, MachineSettings } from './machine.js';

type Row = Omit<Machine, 'cashboxOnly'> & { cashboxOnly: string };

const COLUMNS = `id, name, cashbox_only AS "cashboxOnly", max_change_pieces AS "maxChangePieces",
  last_sequence AS "lastSequence", last_entry_at_ms AS "lastEntryAtMs"`;

const GET = `SELECT ${COLUMNS} FROM machines WHERE id = ?`;

const CLAIM_NEXT_ENTRY = `
  UPDATE machines
  SET last_sequence = last_sequence + 1,
      last_entry_at_ms = CASE WHEN last_entry_at_ms > ? THEN last_entry_at_ms ELSE ? END
  WHERE id = ?
  RETURNING ${COLUMNS}`;

@Injectable()
export class MachinesRepository {
  constructor(@InjectRepository(MachineEntity) private readonly rows: Repository<MachineEntity>) {}

  async get(session: Session, id: string): Promise<Machine> {
    return toMachine(id, await session.run<Row>(GET, [id]));
  }

  /**
   * Locks the machine until the transaction ends, and claims its next sequence and time. That time
   * never goes back, whatever the clocks do, so a span of time is always a span of sequences.
   */
  async claimNextEntry(session: Session, id: string, nowMs: number): Promise<Machine> {
    return toMachine(id, await session.run<Row>(CLAIM_NEXT_ENTRY, [nowMs, nowMs, id]));
  }

  page(session: Session, after: string, limit: number): Promise<Machine[]> {
    return session
      .use(this.rows)
      .find({ where: { id: MoreThan(after) }, order: { id: 'ASC' }, take: limit });
  }

  async save(session: Session, settings: MachineSettings): Promise<void> {
    await session.use(this.rows).upsert({ ...settings }, ['id']);
  }

  async keyHashOf(session: Session, id: string): Promise<string | undefined> {
    return (await session.use(this.rows).findOneBy({ id }))?.keyHash ?? undefined;
  }

  async setKeyHash(session: Session, id: string, keyHash: string): Promise<void> {
    const { affected } = await session.use(this.rows).update({ id }, { keyHash });
    if (!affected) throw machineNotFound(id);
  }
}

function toMachine(id: string, [row]: Row[]): Machine {
  if (!row) throw machineNotFound(id);
  return { ...row, cashboxOnly: JSON.parse(row.cashboxOnly) as Machine['cashboxOnly'] };
}

function machineNotFound(id: string): Refusal {
  return new Refusal('MACHINE_NOT_FOUND', `There is no machine "${id}".`);
}
