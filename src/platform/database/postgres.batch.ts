import pg, { type Client, type Connection, type FieldDef, type Submittable } from 'pg';
import type { Sql, SqlValue } from './unit-of-work.js';

type Column = { name: string; parse: (text: string) => unknown };

export interface Statement {
  sql: Sql;
  values: SqlValue[];
  /** The rest is its answer. */
  columns: Column[];
  rows: (string | null)[][];
}

const names = new Map<Sql, string>();
/** The statements that each connection has prepared. */
let columnsByClient = new WeakMap<Client, Map<Sql, Column[]>>();

export function forgetPreparedStatements(): void {
  columnsByClient = new WeakMap();
}

/**
 * Statements that share one round trip. PostgreSQL runs them in order, skips all after one that fails,
 * and answers in one packet. pg's own queries each end in a Sync, and so cost a packet each.
 * The methods that begin with `handle` are called by pg, as they are for pg-cursor.
 */
export class PostgresBatch implements Submittable {
  private readonly statements: Statement[] = [];
  private readonly prepared: Map<Sql, Column[]>;
  private answered = 0;
  /** pg wraps this when DATABASE_URL has a query_timeout. */
  callback!: (error?: Error) => void;

  constructor(private readonly client: Client) {
    this.prepared = columnsByClient.get(client) ?? new Map<Sql, Column[]>();
    columnsByClient.set(client, this.prepared);
  }

  add(sql: Sql, values: SqlValue[]): Statement {
    const statement = { sql, values, columns: [], rows: [] };
    this.statements.push(statement);
    return statement;
  }

  /** Fails if any statement does. */
  run(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.callback = (error) => (error ? reject(error) : resolve());
      this.client.query(this);
    });
  }

  submit(connection: Connection): void {
    connection.stream.cork();
    for (const statement of this.statements) {
      const { sql, values } = statement;
      const name = nameOf(sql);
      const isNew = !this.prepared.has(sql);
      statement.columns = this.prepared.get(sql) ?? [];
      if (isNew) {
        // An earlier attempt may have got as far as preparing it.
        connection.close({ type: 'S', name }, true);
        connection.parse({ name, text: numbered(sql), types: [] }, true);
      }
      connection.bind({ statement: name, values: values.map(toText) }, true);
      if (isNew) connection.describe({ type: 'P' }, true);
      connection.execute(null, true);
    }
    connection.sync();
    connection.stream.uncork();
  }

  handleRowDescription({ fields }: { fields: FieldDef[] }): void {
    this.statements[this.answered]!.columns = fields.map(({ name, dataTypeID }) => ({
      name,
      parse: this.client.getTypeParser(dataTypeID) as Column['parse'],
    }));
  }

  handleDataRow({ fields }: { fields: (string | null)[] }): void {
    this.statements[this.answered]!.rows.push(fields);
  }

  handleCommandComplete(): void {
    const { sql, columns } = this.statements[this.answered++]!;
    this.prepared.set(sql, columns);
  }

  handleReadyForQuery(): void {
    this.callback();
  }

  handleError(error: Error): void {
    // Only PostgreSQL's own error says that the rest was skipped. After any other, a COMMIT may yet
    // land, so the connection must not look as if it had rolled back.
    if (!(error instanceof pg.DatabaseError)) this.client.connection.stream.destroy();
    this.callback(error);
  }
}

export function rowsOf<Row>({ columns, rows }: Statement): Row[] {
  return rows.map((texts) => {
    const row: Record<string, unknown> = {};
    columns.forEach(
      ({ name, parse }, at) => (row[name] = texts[at] === null ? null : parse(texts[at]!)),
    );
    return row as Row;
  });
}

function nameOf(sql: Sql): string {
  if (!names.has(sql)) names.set(sql, `s${names.size}`);
  return names.get(sql)!;
}

function numbered(sql: Sql): string {
  let position = 0;
  return sql.replace(/\?/g, () => `$${++position}`);
}

function toText(value: SqlValue): string | null {
  return value === null ? null : String(value);
}
