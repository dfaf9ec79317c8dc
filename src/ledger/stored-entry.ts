import type { Amount } from '../platform/common/units.js';
import type { Balances, Basis, Entry, Figures } from './entry.js';
import type { Sale } from './sale-figures.js';
import { cashboxFlowOf, fromStoredPieces } from './stored-pieces.js';

/** An entry as the database holds it, column by column. A closing's seal covers these very values. */
export type EntryRow = Pick<
  StoredEntry,
  'machineId' | 'by' | 'sequence' | 'atMs' | 'kind' | 'idempotencyKey' | 'request' | 'reply'
> &
  Record<'in' | 'out' | 'balances', string> &
  Record<
    | 'cashboxIn'
    | 'cashboxOut'
    | 'detailsCurrency'
    | 'note'
    | 'figures'
    | 'counted'
    | 'counterpartMachine',
    string | null
  > &
  Record<
    'owed' | 'refersTo' | 'reverses' | 'offsets' | 'counterpartSequence' | 'writtenOff',
    number | null
  > & {
    basis: Basis | null;
  } & (Sale | Record<keyof Sale, null>);

export interface StoredEntry extends Entry {
  balances: Balances;
  sale: Sale | null;
  request: string | null;
  reply: string | null;
  owed: Amount;
  implied: boolean;
  /** What was still owed when a settlement without pieces closed its difference. */
  writtenOff: Amount;
  row: EntryRow;
}

export function toEntry(row: EntryRow): StoredEntry {
  return {
    machineId: row.machineId,
    by: row.by,
    sequence: row.sequence,
    atMs: row.atMs,
    kind: row.kind,
    idempotencyKey: row.idempotencyKey,
    in: fromStoredPieces(row.in),
    out: fromStoredPieces(row.out),
    balances: JSON.parse(row.balances) as Balances,
    request: row.request,
    reply: row.reply,
    sale: row.currency === null ? null : row,
    cashbox: cashboxFlowOf(row),
    currency: row.detailsCurrency ?? row.priceCurrency ?? undefined,
    owed: row.owed ?? 0,
    refersTo: row.refersTo ?? undefined,
    basis: row.basis ?? undefined,
    note: row.note ?? undefined,
    figures: row.figures === null ? undefined : (JSON.parse(row.figures) as Figures),
    // A person's count has its basis, or in version 1.0 no details at all.
    implied: row.kind === 'recount' && row.cashboxIn !== null && row.basis === null,
    counted: row.counted ?? undefined,
    reverses: row.reverses ?? undefined,
    offsets: row.offsets ?? undefined,
    counterpart:
      row.counterpartMachine === null
        ? undefined
        : { machine: row.counterpartMachine, sequence: row.counterpartSequence! },
    writtenOff: row.writtenOff ?? 0,
    row,
  };
}
