import { Injectable } from '@nestjs/common';
import { type Entry, type NewEntry, NO_MOVEMENT } from '../ledger/entry.js';
import { neverPays, type Place, shownInCashbox } from '../machines/machine.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { limitTo, NO_HOLDINGS, piecesIn } from '../money/holdings.js';
import {
  type Cash,
  excessPieces,
  NO_PIECES,
  type Pieces,
  sortedPieces,
  subtractPieces,
} from '../money/pieces.js';
import { invalidRequest } from '../platform/common/app-error.js';
import { toMajor } from '../platform/common/units.js';
import type { Adjustment, Count } from './adjustment.js';
import {
  applyEntry,
  flowAtPlace,
  insufficientStock,
  type MachineState,
  piecesAt,
} from './machine-state.js';

/** An adjustment that moves no cash still needs an entry, to carry its idempotency key. */
const EMPTY_WITHDRAWAL: NewEntry = { kind: 'withdrawal', ...NO_MOVEMENT };

/** Works out the entries for loads, withdrawals, counts and reversals, without the database. */
@Injectable()
export class StockCalculator {
  constructor(private readonly currencies: CurrenciesService) {}

  load(state: MachineState, cash: Cash, place?: Place): NewEntry {
    this.checkFits(state, cash, place);
    return { kind: 'load', ...flowAtPlace(state, place, cash.currency, cash.pieces, NO_PIECES) };
  }

  withdraw(state: MachineState, cash: Cash, place?: Place): NewEntry {
    const { currency, pieces } = cash;
    this.checkFits(state, cash, place, piecesIn(state.held, currency));
    this.checkHolds(state, cash, place);
    return { kind: 'withdrawal', ...flowAtPlace(state, place, currency, NO_PIECES, pieces) };
  }

  count(state: MachineState, cash: Cash, place?: Place): NewEntry {
    const { currency, pieces: counted } = cash;
    this.checkFits(state, cash, place, piecesIn(state.held, currency));
    const booked = this.piecesAt(state, currency, place);
    return {
      kind: 'recount',
      ...flowAtPlace(
        state,
        place,
        currency,
        excessPieces(counted, booked),
        excessPieces(booked, counted),
      ),
      counted: { currency, place: place ?? 'both' },
    };
  }

  adjust(
    before: MachineState,
    { counted, withdraw, load }: Adjustment,
  ): { entries: NewEntry[]; counts: Count[]; after: MachineState } {
    let state = before;
    const entries: NewEntry[] = [];
    const add = (entry: NewEntry): void => {
      entries.push(entry);
      state = applyEntry(state, entry);
    };
    const counts = counted.map(({ place, ...cash }): Count => {
      const { currency, pieces } = cash;
      const expected = sortedPieces(this.piecesAt(state, currency, place));
      add(this.count(state, cash, place));
      return { place, currency, expected, counted: sortedPieces(pieces) };
    });
    for (const cash of withdraw) add(this.withdraw(state, cash));
    for (const cash of load) add(this.load(state, cash));
    return { entries: entries.length > 0 ? entries : [EMPTY_WITHDRAWAL], counts, after: state };
  }

  /** Moves the entry's pieces back, at the same places. */
  reverse(state: MachineState, entry: Entry): NewEntry {
    const links = { reverses: entry.sequence, reversesInSafe: entry.counterpart?.sequence };
    const cashbox = { in: entry.cashbox.out, out: NO_HOLDINGS };
    if (entry.kind === 'withdrawal')
      return { kind: 'load', in: entry.out, out: NO_HOLDINGS, cashbox, ...links };
    const { machine } = state;
    const defaultCurrency = this.currencies.default.code;
    const stacked = shownInCashbox(
      { machine, held: entry.in, cashbox: entry.cashbox.in },
      defaultCurrency,
    );
    for (const [currency, pieces] of entry.in) {
      const inCashbox = piecesIn(stacked, currency);
      this.checkHolds(state, { currency, pieces: inCashbox }, 'cashbox');
      this.checkHolds(state, { currency, pieces: subtractPieces(pieces, inCashbox) }, 'recycler');
    }
    const out = limitTo(stacked, state.cashbox);
    return {
      kind: 'withdrawal',
      in: NO_HOLDINGS,
      out: entry.in,
      cashbox: { ...cashbox, out },
      ...links,
    };
  }

  piecesAt(state: MachineState, currency: string, place: Place | undefined): Pieces {
    return piecesAt(state, this.currencies.default.code, currency, place);
  }

  private checkHolds(
    state: MachineState,
    { currency, pieces }: Cash,
    place: Place | undefined,
  ): void {
    const available = this.piecesAt(state, currency, place);
    for (const [denomination, count] of pieces) {
      const most = available.get(denomination) ?? 0;
      if (count > most)
        throw insufficientStock(state.machine, [currency, denomination, count], most, place);
    }
  }

  private checkFits(
    { machine }: MachineState,
    { currency, pieces }: Cash,
    place: Place | undefined,
    held?: Pieces,
  ): void {
    this.currencies.checkAccepted(currency, pieces.keys(), held);
    if (place !== 'recycler') return;
    if (machine.isSafe && pieces.size > 0)
      throw invalidRequest('A safe keeps everything in its cashbox.');
    for (const denomination of pieces.keys()) {
      if (neverPays(machine, this.currencies.default.code, currency, denomination)) {
        throw invalidRequest(
          `The recycler holds no ${toMajor(denomination)} ${currency}: foreign pieces and cashboxOnly denominations lie in the cashbox.`,
        );
      }
    }
  }
}
