import { getMetadataArgsStorage } from 'typeorm';
import type { NewEntry } from '../../src/ledger/entry.js';
import { ENTRY_PARTS, StoredEntry, toRows } from '../../src/ledger/stored-entry.js';
import { holdingsOf, holdingsToJson, piecesIn } from '../../src/money/holdings.js';
import { addPieces, piecesToJson } from '../../src/money/pieces.js';
import { applyEntry, inRecycler, type MachineState } from '../../src/stock/machine-state.js';

// Unit tests write cash as the API does, in major units. The source counts in thousandths.

export const amount = (major: number) => Math.round(major * 1000);

/** `pieces({ 100: 2 })` is two coins of 100. */
export function pieces(counts = {}) {
  return new Map(Object.entries(counts).map(([value, count]) => [amount(Number(value)), count]));
}

export function holdings(counts = {}, currency = 'HUF') {
  return holdingsOf({ currency, pieces: pieces(counts) });
}

export function cash(counts, currency = 'HUF') {
  return { currency, pieces: pieces(counts) };
}

/** A lane with those forints in its two places. The other fields are the machine's own. */
export function lane({ recycler = {}, cashbox = {}, ...settings } = {}): MachineState {
  const blank = { id: 'lane', cashboxOnly: {}, capacity: {}, maxPayout: {}, maxChangePieces: null };
  const held = addPieces(pieces(recycler), pieces(cashbox));
  return {
    machine: { ...blank, isSafe: false, lastSequence: 0, ...settings },
    held: holdingsOf({ currency: 'HUF', pieces: held }),
    cashbox: holdings(cashbox),
  };
}

/** The forints in the lane's two places, once the entries are booked. */
export function placesAfter(state: MachineState, entries: NewEntry[]) {
  const after = entries.reduce(applyEntry, state);
  return {
    recycler: piecesToJson(inRecycler(after, 'HUF')),
    cashbox: piecesToJson(piecesIn(after.cashbox, 'HUF')),
  };
}

/** An entry in forints. `stacked` is the part of `in` that goes to the cashbox, and `drawn` that of `out` which comes from it. */
export function entry(kind: string, { in: cameIn, out, stacked, drawn, ...fields } = {}): NewEntry {
  const cashbox = { in: holdings(stacked), out: holdings(drawn) };
  const currency = ['load', 'withdrawal', 'recount'].includes(kind) ? undefined : 'HUF';
  return { kind, in: holdings(cameIn), out: holdings(out), cashbox, currency, ...fields };
}

/** A person's count of one place, with the surplus as `in` and the shortfall as `out`. */
export function count(place: 'recycler' | 'cashbox', difference = {}): NewEntry {
  const inCashbox = place === 'cashbox' && { stacked: difference.in, drawn: difference.out };
  return entry('recount', { ...difference, ...inCashbox, counted: { currency: 'HUF', place } });
}

/** The entries in short: their kinds, the forints that they move, and what they offset. */
export function outline(entries: NewEntry[]) {
  return entries.map(({ kind, offsets, ...flow }) => ({
    kind,
    offsets,
    in: holdingsToJson(flow.in).HUF,
    out: holdingsToJson(flow.out).HUF,
  }));
}

/** The columns that an entry reads back as null, when it has no row in their table. */
const ABSENT = Object.fromEntries(
  getMetadataArgsStorage()
    .filterColumns(Object.values(ENTRY_PARTS))
    .map(({ propertyName }) => [propertyName, null]),
);

/** The entry as the ledger gives it back. `row` sets stored columns, such as a sale's figures. */
export function stored(sequence: number, newEntry: NewEntry, row = {}): StoredEntry {
  const booked = { machineId: 'lane', sequence, atMs: 0, by: null, idempotencyKey: null };
  const request = newEntry.implied ? undefined : { fingerprint: `${newEntry.kind} HUF`, reply: '' };
  const { main, details, link } = toRows({ ...booked, ...newEntry }, {}, request);
  return new StoredEntry({ ...ABSENT, ...main, ...details, ...link, writtenOff: null, ...row });
}
