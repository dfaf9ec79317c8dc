import type { Sql } from '../platform/database/unit-of-work.js';

/** A column of another table's row for the entry `e`. A join might be planned to walk the machine's whole ledger. */
export function ofEntry(table: string, column: string): Sql {
  return `(SELECT t.${column} FROM ${table} t WHERE t.machine_id = e.machine_id AND t.sequence = e.sequence)`;
}
