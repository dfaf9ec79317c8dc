import {
  type CashLine,
  type CashFlow,
  fromLines,
  type Holdings,
  NO_FLOW,
  toLines,
} from '../money/holdings.js';
import type { Amount } from '../platform/common/units.js';
import type { Balances, Basis, Counterpart, Entry, EntryKind, Figures, Move } from './entry.js';
import type { SaleFigures } from './sale-figures.js';

/** An entry as the database holds it, column by column. A closing's seal covers these very values. */
export type EntryRow = Pick<
  Entry,
  'machineId' | 'by' | 'sequence' | 'atMs' | 'kind' | 'idempotencyKey'
> &
  Record<'in' | 'out' | 'balances', string> &
  Record<
    | 'request'
    | 'reply'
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
  } & (SaleFigures | Record<keyof SaleFigures, null>);

/** Its pieces and balances are read from their JSON only when they are asked for, which a sum seldom does. */
export class StoredEntry implements Entry {
  readonly machineId: string;
  readonly sequence: number;
  readonly atMs: number;
  readonly kind: EntryKind;
  readonly idempotencyKey: string | null;
  readonly by: string | null;
  readonly request: string | null;
  readonly reply: string | null;
  readonly sale: SaleFigures | null;
  readonly currency: string | undefined;
  readonly owed: Amount;
  readonly refersTo: number | undefined;
  readonly basis: Basis | undefined;
  readonly note: string | undefined;
  readonly figures: Figures | undefined;
  readonly implied: boolean;
  readonly reverses: number | undefined;
  readonly offsets: number | undefined;
  readonly counterpart: Counterpart | undefined;
  /** What was still owed when a settlement without pieces closed its difference. */
  readonly writtenOff: Amount;
  private parsed: Move | undefined;

  constructor(readonly row: EntryRow) {
    this.machineId = row.machineId;
    this.sequence = row.sequence;
    this.atMs = row.atMs;
    this.kind = row.kind;
    this.idempotencyKey = row.idempotencyKey;
    this.by = row.by;
    this.request = row.request;
    this.reply = row.reply;
    this.sale = row.currency === null ? null : row;
    this.currency = row.detailsCurrency ?? row.priceCurrency ?? undefined;
    this.owed = row.owed ?? 0;
    this.refersTo = row.refersTo ?? undefined;
    this.basis = row.basis ?? undefined;
    this.note = row.note ?? undefined;
    this.figures = row.figures === null ? undefined : (JSON.parse(row.figures) as Figures);
    // A person's count has its basis, or in version 1.0 no details at all.
    this.implied = row.kind === 'recount' && row.cashboxIn !== null && row.basis === null;
    this.reverses = row.reverses ?? undefined;
    this.offsets = row.offsets ?? undefined;
    this.counterpart =
      row.counterpartMachine === null
        ? undefined
        : { machine: row.counterpartMachine, sequence: row.counterpartSequence! };
    this.writtenOff = row.writtenOff ?? 0;
  }

  get in(): Holdings {
    return this.move.in;
  }

  get out(): Holdings {
    return this.move.out;
  }

  get cashbox(): CashFlow {
    return this.move.cashbox;
  }

  get balances(): Balances {
    return JSON.parse(this.row.balances) as Balances;
  }

  private get move(): Move {
    const { row } = this;
    return (this.parsed ??= {
      in: fromStoredPieces(row.in),
      out: fromStoredPieces(row.out),
      cashbox: cashboxFlowOf(row),
    });
  }
}

/** As the columns pieces_in and pieces_out hold them: `[["HUF",100000,2]]`. */
export function toStoredPieces(holdings: Holdings): string {
  return JSON.stringify(toLines(holdings));
}

export function fromStoredPieces(text: string): Holdings {
  return fromLines(JSON.parse(text) as CashLine[]);
}

/** Both are null for an entry without details. */
export function cashboxFlowOf(row: Record<'cashboxIn' | 'cashboxOut', string | null>): CashFlow {
  if (row.cashboxIn === null) return NO_FLOW;
  return { in: fromStoredPieces(row.cashboxIn), out: fromStoredPieces(row.cashboxOut!) };
}
