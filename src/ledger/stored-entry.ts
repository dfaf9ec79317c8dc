import type { CashFlow, Holdings } from '../money/holdings.js';
import type { Amount } from '../platform/common/units.js';
import { EntryDetails } from './entities/entry-details.entity.js';
import { EntryLink } from './entities/entry-link.entity.js';
import type { LedgerEntry } from './entities/ledger-entry.entity.js';
import { Sale } from './entities/sale.entity.js';
import type { EntryRow } from './entry-row.js';
import type { Balances, Entry, EntryFigures, Movement } from './entry.js';
import { isImplied } from './inferred-facts.js';
import type { SaleFigures } from './sale-figures.js';
import { fromMovementRow, toMovementRow } from './stored-movement.js';

/** The tables beside `ledger_entries` in which an entry may have a row. */
export const ENTRY_PARTS = { sale: Sale, details: EntryDetails, link: EntryLink };

/** Splits an entry into the rows to store. A part with nothing to say is undefined, and is not stored. */
export function toRows(
  entry: Entry,
  balances: Balances,
  request?: { fingerprint: string; reply: string },
): { main: LedgerEntry; details?: EntryDetails; link?: EntryLink } {
  const { machineId, sequence, idempotencyKey, counted, counterpart } = entry;
  const { piecesIn, piecesOut, cashboxIn, cashboxOut } = toMovementRow(entry);
  const main: LedgerEntry = {
    machineId,
    sequence,
    atMs: entry.atMs,
    kind: entry.kind,
    piecesIn,
    piecesOut,
    balances: JSON.stringify(balances),
    idempotencyKey,
    fingerprint: request?.fingerprint ?? null,
    reply: request && idempotencyKey !== null ? request.reply : null,
    bookedBy: entry.by,
    stackedByDevice: entry.stackedByDevice ? 1 : 0,
  };
  const details: EntryDetails = {
    machineId,
    sequence,
    cashboxIn,
    cashboxOut,
    entryCurrency:
      counted && counted.place !== 'cashbox' ? counted.currency : (entry.currency ?? null),
    owed: entry.owed ?? 0,
    refersTo: entry.refersTo ?? null,
    basis: counted ? 'count' : entry.reportedByDevice ? 'device' : null,
    note: entry.note ?? null,
    figures: entry.figures ? JSON.stringify(entry.figures) : null,
    countedCurrency: counted?.currency ?? null,
    countedPlace: counted?.place ?? null,
    occurredAtMs: entry.late?.occurredAtMs ?? entry.clockMs ?? null,
    lateByMs: entry.late?.byMs ?? null,
    receipt: entry.receipt ?? null,
    refundOf: entry.refundOf ?? null,
    serviceRate: entry.serviceRate ?? null,
  };
  const link: EntryLink = {
    machineId,
    sequence,
    reverses: entry.reverses ?? null,
    offsets: entry.offsets ?? null,
    counterpartMachine: counterpart?.machine ?? null,
    counterpartSequence: counterpart?.sequence ?? null,
    endsClosing: entry.endsClosing ?? null,
  };
  // The currency alone needs no row of details, since a sale has it in its own table.
  const { entryCurrency } = details;
  const blank = { machineId, sequence, entryCurrency, cashboxIn: '[]', cashboxOut: '[]', owed: 0 };
  return { main, details: unlessBlank(details, blank), link: unlessBlank(link, blank) };
}

/** A row is blank if each column has its value in `blank`, or else is null. */
function unlessBlank<Row extends object>(
  row: Row,
  blank: Record<string, unknown>,
): Row | undefined {
  for (const column in row) if (row[column] !== (blank[column] ?? null)) return row;
  return undefined;
}

/** An entry read back. It parses its pieces only on demand, since adding up sales does not need them. */
export class StoredEntry implements Entry {
  readonly machineId = this.row.machineId;
  readonly sequence = this.row.sequence;
  readonly atMs = this.row.atMs;
  readonly occurredAtMs = this.row.occurredAtMs ?? undefined;
  /** When the cash moved. */
  readonly timeMs = this.occurredAtMs ?? this.atMs;
  readonly lateByMs = this.row.lateByMs ?? undefined;
  readonly kind = this.row.kind;
  readonly idempotencyKey = this.row.idempotencyKey;
  readonly by = this.row.bookedBy;
  /** `row.currency` is a column of `sales`, so only a sale has it. */
  readonly sale = this.row.currency === null ? null : (this.row as SaleFigures);
  readonly currency = this.row.entryCurrency ?? this.row.priceCurrency ?? undefined;
  readonly owed = this.row.owed ?? 0;
  readonly reportedByDevice = this.row.basis === 'device';
  readonly refersTo = this.row.refersTo ?? undefined;
  readonly receipt = this.row.receipt ?? undefined;
  readonly refundOf = this.row.refundOf ?? undefined;
  readonly serviceRate = this.row.serviceRate ?? undefined;
  readonly note = this.row.note ?? undefined;
  readonly figures =
    this.row.figures === null ? undefined : (JSON.parse(this.row.figures) as EntryFigures);
  readonly implied = isImplied(this.row);
  readonly reverses = this.row.reverses ?? undefined;
  readonly offsets = this.row.offsets ?? undefined;
  readonly counterpart =
    this.row.counterpartMachine === null
      ? undefined
      : { machine: this.row.counterpartMachine, sequence: this.row.counterpartSequence! };
  /** The amount that was still owed when a settlement without pieces closed its difference. */
  readonly writtenOff = this.row.writtenOff ?? 0;
  private parsed: Movement | undefined;

  constructor(readonly row: EntryRow & { writtenOff: Amount | null }) {}

  get in(): Holdings {
    return this.pieces.in;
  }

  get out(): Holdings {
    return this.pieces.out;
  }

  get cashbox(): CashFlow {
    return this.pieces.cashbox;
  }

  get balances(): Balances {
    return JSON.parse(this.row.balances) as Balances;
  }

  private get pieces(): Movement {
    return (this.parsed ??= fromMovementRow(this.row));
  }
}
