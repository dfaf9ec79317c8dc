import type { Movement, NewEntry } from '../ledger/entry.js';
import type { Machine } from '../machines/machine.entity.js';
import {
  capacityFor,
  denominationsInSettings,
  dispenserOf,
  type Place,
  shownInCashbox,
} from '../machines/machine.js';
import {
  applyFlow,
  type CashLine,
  countIn,
  flowOf,
  type Holdings,
  NO_FLOW,
  NO_HOLDINGS,
  piecesIn,
} from '../money/holdings.js';
import { checkAmount, checkCount, MAX_PIECES_HELD } from '../money/limits.js';
import {
  type Cash,
  commonPieces,
  excessPieces,
  NO_PIECES,
  type Pieces,
  subtractPieces,
  totalValue,
} from '../money/pieces.js';
import { AppError } from '../platform/common/app-error.js';
import { type Amount, toMajor } from '../platform/common/units.js';
import type { Currency } from '../platform/config/money.config.js';

export interface Stock {
  held: Holdings;
  /** The part of `held` that was put in the cashbox. The rest is in the recycler. */
  cashbox: Holdings;
}

/** A machine and what it holds. */
export interface MachineState extends Stock {
  machine: Machine;
}

export function inRecycler({ held, cashbox }: Stock, currency: string): Pieces {
  return subtractPieces(piecesIn(held, currency), piecesIn(cashbox, currency));
}

/** The stock once a customer's pieces are in, and before any change is paid. */
export function withIncoming({ held, cashbox }: Stock, cameIn: Holdings, stacked: Holdings): Stock {
  return {
    held: applyFlow(held, { in: cameIn, out: NO_HOLDINGS }),
    cashbox: applyFlow(cashbox, { in: stacked, out: NO_HOLDINGS }),
  };
}

/** The pieces that an entry pays, and that the recycler lacks even with those that the entry brings. */
export function lackingInRecycler(stock: Stock, entry: NewEntry): Pieces {
  const filled = withIncoming(stock, entry.in, entry.cashbox.in);
  return excessPieces(piecesIn(entry.out, entry.currency!), inRecycler(filled, entry.currency!));
}

/** The pieces that the API shows at that place, or without one at both. */
export function piecesAt(
  state: MachineState,
  defaultCurrency: string,
  currency: string,
  place: Place | undefined,
): Pieces {
  const held = piecesIn(state.held, currency);
  if (place === undefined) return held;
  const cashbox = piecesIn(shownInCashbox(state, defaultCurrency), currency);
  return place === 'cashbox' ? cashbox : subtractPieces(held, cashbox);
}

/** The denominations that the machine can pay, and for which its recycler has pieces or room. */
export function tubesOf(state: MachineState, currency: Currency): Amount[] {
  const recycler = inRecycler(state, currency.code);
  return dispenserOf(state.machine, currency).denominations.filter(
    (value) => recycler.has(value) || capacityFor(state.machine, currency.code, value) > 0,
  );
}

/** What the machine holds or is set up for. Requests may name these after the service stops accepting them. */
export function knownDenominations({ machine, held }: MachineState, currency: string): Set<Amount> {
  return new Set([
    ...piecesIn(held, currency).keys(),
    ...denominationsInSettings(machine, currency),
  ]);
}

/** The incoming pieces for which the recycler has no room, and which therefore go to the cashbox. */
export function overflow(machine: Machine, recycler: Pieces, { currency, pieces }: Cash): Pieces {
  if (machine.isSafe) return pieces;
  if (!machine.capacity[currency]) return NO_PIECES;
  const room = new Map<Amount, number>();
  for (const denomination of pieces.keys()) {
    const most = capacityFor(machine, currency, denomination);
    room.set(denomination, Math.max(0, most - (recycler.get(denomination) ?? 0)));
  }
  return excessPieces(pieces, room);
}

/** Without a place, added pieces fill the recycler first, and taken pieces leave the cashbox first. */
export function flowAtPlace(
  state: MachineState,
  place: Place | undefined,
  currency: string,
  added: Pieces,
  taken: Pieces,
): Movement {
  const flow = flowOf(currency, added, taken);
  if (place === 'recycler') return { ...flow, cashbox: NO_FLOW };
  const stacked =
    place === 'cashbox'
      ? added
      : overflow(state.machine, inRecycler(state, currency), { currency, pieces: added });
  return {
    ...flow,
    cashbox: flowOf(currency, stacked, commonPieces(taken, piecesIn(state.cashbox, currency))),
  };
}

/** Returns the state after the entry. Refuses an entry that overdraws or overfills the machine. */
export function applyEntry(
  { machine, held, cashbox }: MachineState,
  entry: NewEntry,
): MachineState {
  const after = {
    machine,
    held: applyFlow(held, entry),
    cashbox: applyFlow(cashbox, entry.cashbox),
  };
  for (const [currency, pieces] of entry.out) {
    for (const [denomination, taken] of pieces) {
      const left = countIn(after.held, currency, denomination);
      const spare = left - countIn(after.cashbox, currency, denomination);
      if (spare < 0)
        throw insufficientStock(machine, [currency, denomination, taken], taken + spare);
    }
  }
  for (const currency of entry.in.keys()) {
    const pieces = piecesIn(after.held, currency);
    for (const [denomination, count] of pieces) checkCount(denomination, count, MAX_PIECES_HELD);
    checkAmount(totalValue(pieces), `The value that the machine would hold in ${currency}`);
  }
  return after;
}

/** Throws the error that booking these entries would throw, and books nothing. */
export function checkBookable(state: MachineState, entries: NewEntry[]): void {
  entries.reduce(applyEntry, state);
}

export function insufficientStock(
  { id, isSafe }: Machine,
  [currency, denomination, asked]: CashLine,
  held: number,
  place?: Place,
): AppError {
  const holder = isSafe ? `safe "${id}"` : (place ?? 'machine');
  const values = { currency, denomination: toMajor(denomination), held, asked };
  return new AppError(
    'INSUFFICIENT_STOCK',
    `The ${holder} holds ${held} of denomination ${values.denomination} ${currency}, not ${asked}.`,
    { reason: isSafe ? 'SAFE_LACKS_PIECES' : undefined, values },
  );
}
