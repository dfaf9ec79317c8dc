import { Injectable } from '@nestjs/common';
import type { EntryKind } from '../../ledger/entry.js';
import { ofEntry } from '../../ledger/of-entry.js';
import { cashboxFlowOf, fromStoredPieces } from '../../ledger/stored-entry.js';
import type { Transaction } from '../../platform/database/unit-of-work.js';
import type { PastEntry } from './visit.js';

interface Row extends Record<'currency' | 'cashboxIn' | 'cashboxOut', string | null> {
  sequence: number;
  kind: EntryKind;
  in: string;
  out: string;
  owed: number | null;
  hasStackedReport: 0 | 1;
}

const NEWEST_FIRST = `
  SELECT e.sequence, e.kind, e.pieces_in AS "in", e.pieces_out AS "out", d.owed,
    d.cashbox_in AS "cashboxIn", d.cashbox_out AS "cashboxOut",
    coalesce(${ofEntry('sales', 'price_currency')}, d.currency) AS currency,
    CASE WHEN e.request LIKE '% stacked %' THEN 1 ELSE 0 END AS "saysStacked"
  FROM ledger_entries e
  LEFT JOIN entry_details d ON d.machine_id = e.machine_id AND d.sequence = e.sequence
  WHERE e.machine_id = ? AND e.sequence > ? AND e.sequence <= ? ORDER BY e.sequence DESC`;

/** Reads only what a plan needs of each entry, since the overview reads a thousand for every lane. */
@Injectable()
export class VisitsRepository {
  async newestFirst(
    tx: Transaction,
    machineId: string,
    after: number,
    last: number,
  ): Promise<PastEntry[]> {
    return (await tx.query<Row>(NEWEST_FIRST, [machineId, after, last])).map((row) => ({
      sequence: row.sequence,
      kind: row.kind,
      in: fromStoredPieces(row.in),
      out: fromStoredPieces(row.out),
      currency: row.currency ?? undefined,
      owed: row.owed ?? 0,
      cashbox: cashboxFlowOf(row),
      hasStackedReport: row.hasStackedReport === 1,
    }));
  }
}
