import type { Client } from 'pg';
import type { ObjectLiteral, QueryRunner, Repository } from 'typeorm';
import { type Session, SESSION_ENDED, type Sql, type SqlValue } from './unit-of-work.js';

const statements = new Map<Sql, { name: string; text: string }>();

function prepared(sql: Sql): { name: string; text: string } {
  let statement = statements.get(sql);
  if (!statement) {
    let position = 0;
    statement = { name: `s${statements.size}`, text: sql.replace(/\?/g, () => `$${++position}`) };
    statements.set(sql, statement);
  }
  return statement;
}

export class PostgresSession implements Session {
  discarded = false;
  private ended = false;

  constructor(
    private readonly runner: QueryRunner,
    private readonly client: Client,
  ) {}

  async run<Row>(sql: Sql, values: SqlValue[]): Promise<Row[]> {
    if (this.ended) throw SESSION_ENDED;
    // Statements that are started together leave in one packet, and share one round trip.
    const socket = this.client.connection.stream;
    socket.cork();
    queueMicrotask(() => socket.uncork());
    const { name, text } = prepared(sql);
    const { rows } = await this.client.query({ name, text, values });
    return rows as Row[];
  }

  use<Entity extends ObjectLiteral>(repository: Repository<Entity>): Repository<Entity> {
    return this.runner.manager.getRepository(repository.target);
  }

  discard(): void {
    this.discarded = true;
  }

  end(): void {
    this.ended = true;
  }
}
