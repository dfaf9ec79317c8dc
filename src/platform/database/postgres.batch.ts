import pg, { type Client, type Connection, type FieldDef, type Submittable } from 'pg';
import { numberPlaceholders } from './sql-parameters.js';
import { rowMaker, type Sql, type SqlValue } from './transaction.js';

type Texts = (string | null)[];
/** Undefined for a statement that gives no rows. */
type RowReader = ((texts: Texts) => unknown) | undefined;

export interface Statement {
  sql: Sql;
  values: SqlValue[];
  /** `readRow` and `rows` are filled in when PostgreSQL answers. */
  readRow?: RowReader;
  rows: Texts[];
}

const names = new Map<Sql, string>();
/** The statements that each connection has prepared. */
let preparedByClient = new WeakMap<Client, Map<Sql, RowReader>>();

export function forgetPreparedStatements(): void {
  preparedByClient = new WeakMap();
}

/**
 * Statements that share one round trip. PostgreSQL runs them in order, skips all after one that fails,
 * and answers in one packet. pg's own queries each end in a Sync, and so cost a packet each.
 * The methods that begin with `handle` are called by pg, as they are for pg-cursor.
 */
export class PostgresBatch implements Submittable {
  private readonly statements: Statement[] = [];
  private readonly prepared: Map<Sql, RowReader>;
  private answered = 0;
  /** pg wraps this when DATABASE_URL has a query_timeout. */
  callback!: (error?: Error) => void;

  constructor(private readonly client: Client) {
    this.prepared = preparedByClient.get(client) ?? new Map<Sql, RowReader>();
    preparedByClient.set(client, this.prepared);
  }

  add(sql: Sql, values: SqlValue[]): Statement {
    const statement = { sql, values, rows: [] };
    this.statements.push(statement);
    return statement;
  }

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
      statement.readRow = this.prepared.get(sql);
      if (isNew) {
        // A failed batch may already have prepared the statement, so close it first.
        connection.close({ type: 'S', name }, true);
        connection.parse({ name, text: numberPlaceholders(sql), types: [] }, true);
      }
      connection.bind({ statement: name, values: values.map(toText) }, true);
      if (isNew) connection.describe({ type: 'P' }, true);
      connection.execute(null, true);
    }
    connection.sync();
    connection.stream.uncork();
  }

  handleRowDescription({ fields }: { fields: FieldDef[] }): void {
    const parsers = fields.map(
      ({ dataTypeID }) => this.client.getTypeParser(dataTypeID) as (text: string) => unknown,
    );
    const toRow = rowMaker(fields.map(({ name }) => name));
    this.statements[this.answered]!.readRow = (texts) =>
      toRow(texts.map((text, index) => (text === null ? null : parsers[index]!(text))));
  }

  handleDataRow({ fields }: { fields: Texts }): void {
    this.statements[this.answered]!.rows.push(fields);
  }

  handleCommandComplete(): void {
    const { sql, readRow } = this.statements[this.answered++]!;
    this.prepared.set(sql, readRow);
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

export function rowsOf<Row>({ readRow, rows }: Statement): Row[] {
  return rows.map((texts) => readRow!(texts) as Row);
}

function nameOf(sql: Sql): string {
  if (!names.has(sql)) names.set(sql, `s${names.size}`);
  return names.get(sql)!;
}

function toText(value: SqlValue): string | null {
  return value === null ? null : String(value);
}
