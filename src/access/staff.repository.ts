import { Injectable } from '@nestjs/common';
import { AppError } from '../platform/common/app-error.js';
import type { Transaction, SqlValue } from '../platform/database/unit-of-work.js';
import type { Change } from '../platform/events/events.repository.js';
import type { Role } from '../platform/http/access.decorator.js';

export interface Person {
  id: string;
  name: string;
  role: Role;
  /** Null for all. */
  stores: string[] | null;
  disabled: boolean;
}

export interface Password {
  /** Null until they are given one. */
  hash: string | null;
  /** Only a temporary one expires. */
  expiresAtMs: number | null;
}

export interface Account {
  person: Person;
  password: Password;
}

type Row = Pick<Person, 'id' | 'name' | 'role'> &
  Password & { stores: string | null; disabled: 0 | 1 };

const SELECT = `
  SELECT id, name, role, stores, is_disabled AS disabled, password_hash AS hash, password_expires_at_ms AS "expiresAtMs"
  FROM staff`;
const GET = `${SELECT} WHERE id = ?`;
const LOCK = `${GET} FOR UPDATE`;
const PAGE = `${SELECT} WHERE id > ? ORDER BY id LIMIT ?`;
const CREATE = `
  INSERT INTO staff (name, role, stores, is_disabled, id) VALUES (?, ?, ?, ?, ?) ON CONFLICT (id) DO NOTHING RETURNING id`;
const SAVE = 'UPDATE staff SET name = ?, role = ?, stores = ?, is_disabled = ? WHERE id = ?';
const SET_PASSWORD = 'UPDATE staff SET password_hash = ?, password_expires_at_ms = ? WHERE id = ?';

/** People are disabled, never deleted, since the books name them. */
@Injectable()
export class StaffRepository {
  async find(tx: Transaction, id: string): Promise<Account | undefined> {
    return (await tx.query<Row>(GET, [id])).map(toAccount)[0];
  }

  async lock(tx: Transaction, id: string): Promise<Account> {
    const [row] = await tx.query<Row>(LOCK, [id]);
    if (!row) throw new AppError('STAFF_NOT_FOUND', `There is nobody with the id "${id}".`);
    return toAccount(row);
  }

  async page(tx: Transaction, after: string, limit: number): Promise<Person[]> {
    return (await tx.query<Row>(PAGE, [after, limit])).map((row) => toAccount(row).person);
  }

  /** False if the id is taken. */
  async create(tx: Transaction, person: Person): Promise<boolean> {
    return (await tx.query(CREATE, valuesOf(person))).length > 0;
  }

  save(tx: Transaction, person: Person): void {
    tx.send(SAVE, valuesOf(person));
  }

  setPassword(tx: Transaction, id: string, { hash, expiresAtMs }: Password): void {
    tx.send(SET_PASSWORD, [hash, expiresAtMs, id]);
  }
}

function valuesOf({ id, name, role, stores, disabled }: Person): SqlValue[] {
  return [name, role, stores && JSON.stringify(stores), disabled ? 1 : 0, id];
}

function toAccount({ id, name, role, stores, disabled, hash, expiresAtMs }: Row): Account {
  return {
    person: {
      id,
      name,
      role,
      stores: JSON.parse(stores ?? 'null') as string[] | null,
      disabled: disabled === 1,
    },
    password: { hash, expiresAtMs },
  };
}

/** For an event, which holds no secret. */
export function passwordChange(id: string, before: Password, after: Password): Change {
  return {
    kind: 'password',
    subject: id,
    before: before.hash === null ? null : { state: 'replaced' },
    after: { state: after.expiresAtMs === null ? 'chosen' : 'temporary' },
  };
}
