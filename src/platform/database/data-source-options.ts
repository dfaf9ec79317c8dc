import type { Database } from 'better-sqlite3';
import pg from 'pg';
import type { DataSourceOptions } from 'typeorm';
import type { DatabaseSettings } from '../config/profiles.js';

export const CONNECT_TIMEOUT_MS = 2000;
export const APPLICATION_NAME = 'self-service-checkout';
const POOL_SIZE = 16;
/** pg would close a connection after ten idle seconds, and reopening a dozen at once holds up the sales. */
const IDLE_CONNECTION_MS = 300_000;
/** Probing drops the idle connections to a server that has vanished, before each costs a request. */
const KEEP_ALIVE_MS = 5000;

/** An error event without a listener ends the process, and the pool does not listen to a client in use. */
class PooledClient extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super(config);
    // Nothing is lost: the running statement, or the next one, fails with the same error.
    this.on('error', () => undefined);
  }
}

export function connectionOptions(database: DatabaseSettings): DataSourceOptions {
  if (database.engine === 'sqlite') {
    return {
      type: 'better-sqlite3',
      database: database.file,
      prepareDatabase: (handle: Database) => {
        // In WAL mode the default is NORMAL, which can lose commits in a power cut.
        handle.pragma('synchronous = FULL');
        handle.pragma('fullfsync = ON');
        // A checkout changes a few bytes on several pages, so new files get small pages.
        handle.pragma('page_size = 2048');
        // Rarer checkpoints copy each busy page fewer times, for a write-ahead log of some 32 MB.
        handle.pragma('wal_autocheckpoint = 16000');
        // Savepoint journals need no file: they are of no use after a crash.
        handle.pragma('temp_store = MEMORY');
      },
    };
  }
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, parseSafeInteger);
  return {
    type: 'postgres',
    url: database.url,
    applicationName: APPLICATION_NAME,
    poolSize: POOL_SIZE,
    connectTimeoutMS: CONNECT_TIMEOUT_MS,
    installExtensions: false,
    extra: {
      Client: PooledClient,
      types,
      idleTimeoutMillis: IDLE_CONNECTION_MS,
      keepAlive: true,
      keepAliveInitialDelayMillis: KEEP_ALIVE_MS,
    },
  };
}

/** By default, pg returns a bigint as a string. */
function parseSafeInteger(text: string): number {
  const value = Number(text);
  if (Number.isSafeInteger(value)) return value;
  throw new RangeError(`The stored number ${text} is too large to be read exactly.`);
}

/** Names the database for a message, without its credentials. */
export function describeDatabase(database: DatabaseSettings): string {
  return database.engine === 'sqlite' ? database.file : 'at DATABASE_URL';
}
