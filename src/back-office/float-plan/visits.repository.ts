import { Injectable } from '@nestjs/common';
import type { Session } from '../../platform/database/unit-of-work.js';
import type { EntryKind } from '../../ledger/entry.js';
import { ofEntry } from '../../ledger/of-entry.js';
import { fromStoredPieces } from '../../ledger/stored-pieces.js';
import type { Visited } from './visit.js';

interface Row {
  kind: EntryKind;
  in: string;
  out: string;
  currency: string | null;
  owed: number | null;
}

const NEWEST_FIRST = `
  SELECT kind, pieces_in AS "in", pieces_out AS "out", ${ofEntry('entry_details', 'owed')} AS owed,
    coalesce(${ofEntry('sales', 'price_currency')}, ${ofEntry('entry_details', 'currency')}) AS currency
  FROM ledger_entries e WHERE machine_id = ? AND sequence > ? AND sequence <= ? ORDER BY sequence DESC`;

/** Reads only what a plan needs of each entry, since the overview reads a thousand for every lane. */
@Injectable()
export class VisitsRepository {
  async newestFirst(
    session: Session,
    machineId: string,
    after: number,
    last: number,
  ): Promise<Visited[]> {
    return (await session.run<Row>(NEWEST_FIRST, [machineId, after, last])).map((row) => ({
      kind: row.kind,
      in: fromStoredPieces(row.in),
      out: fromStoredPieces(row.out),
      currency: row.currency ?? undefined,
      owed: row.owed ?? 0,
    }));
  }
}
