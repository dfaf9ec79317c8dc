import Sqlite from 'better-sqlite3';
import { randomUUID } from 'node:crypto';
import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { requireStoredDatabase } from '../app.database.js';
import { messageOf, OperatorError } from '../platform/common/operator-error.js';
import { looksLikeAddress } from '../platform/config/database-address.js';
import type { Settings } from '../platform/config/settings.js';
import type { Output } from './command.js';

export function backup(settings: Settings, output: Output, file: string): number {
  if (settings.database.engine !== 'sqlite') {
    throw new OperatorError('backup copies SQLite databases. For PostgreSQL, use pg_dump.');
  }
  if (looksLikeAddress(file))
    throw new OperatorError('backup writes a file. To move the books to PostgreSQL, use copy.');
  requireStoredDatabase(settings);
  const target = resolve(file);
  if (existsSync(target))
    throw new OperatorError(`${target} exists already, and is left as it is.`);

  // An interrupted copy must never lie under the name of a backup.
  const partial = `${target}.${randomUUID()}.partial`;
  try {
    mkdirSync(dirname(target), { recursive: true });
    copy(settings.database.file, partial);
    // Claims the name, in case a file has appeared there since the check above.
    closeSync(openSync(target, 'wx'));
    renameSync(partial, target);
    if (process.platform !== 'win32') flush(dirname(target), 'r');
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    throw new OperatorError(`Cannot back up to ${target}: ${messageOf(error)}`);
  }
  output.log(`Backed up to ${target}.`);
  return 0;
}

/** VACUUM INTO reads one snapshot, whereas SQLite's backup API starts over at every write. */
function copy(from: string, to: string): void {
  const source = new Sqlite(from, { readonly: true });
  try {
    source.prepare('VACUUM INTO ?').run(to);
  } finally {
    source.close();
  }
  flush(to, 'r+');
}

function flush(path: string, mode: 'r' | 'r+'): void {
  const descriptor = openSync(path, mode);
  fsyncSync(descriptor);
  closeSync(descriptor);
}
