import { Injectable } from '@nestjs/common';
import type { Draft, Entry } from '../ledger/entry.js';
import { neverPays, shownInCashbox } from '../machines/machine.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { NO_HOLDINGS, piecesIn, within } from '../money/holdings.js';
import { type Cash, excess, NO_PIECES, type Pieces, subtractPieces } from '../money/pieces.js';
import { invalidRequest } from '../platform/common/app-error.js';
import { toMajor } from '../platform/common/units.js';
import { insufficient, moveAt, type Place, type Till } from './machine-state.js';

/** Drafts what a person does to the stock, and touches no database. A closing asks here too. */
@Injectable()
export class ClerkService {
  constructor(private readonly currencies: CurrenciesService) {}

  load(till: Till, cash: Cash, place?: Place): Draft {
    this.checkFits(till, cash, place);
    return { kind: 'load', ...moveAt(till, place, cash.currency, cash.pieces, NO_PIECES) };
  }

  withdraw(till: Till, cash: Cash, place?: Place): Draft {
    const { currency, pieces } = cash;
    this.checkFits(till, cash, place, piecesIn(till.held, currency));
    this.checkHolds(till, cash, place);
    return { kind: 'withdrawal', ...moveAt(till, place, currency, NO_PIECES, pieces) };
  }

  count(till: Till, cash: Cash, place?: Place): Draft {
    const { currency, pieces: counted } = cash;
    this.checkFits(till, cash, place, piecesIn(till.held, currency));
    const booked = this.piecesAt(till, currency, place);
    return {
      kind: 'recount',
      ...moveAt(till, place, currency, excess(counted, booked), excess(booked, counted)),
      basis: 'count',
      counted: currency,
      currency: place === 'cashbox' ? undefined : currency,
    };
  }

  /** Moves the same pieces back, at the same places. */
  reverse(till: Till, entry: Entry): Draft {
    const links = { reverses: entry.sequence, reversesInSafe: entry.counterpart?.sequence };
    const cashbox = { in: entry.cashbox.out, out: NO_HOLDINGS };
    if (entry.kind === 'withdrawal')
      return { kind: 'load', in: entry.out, out: NO_HOLDINGS, cashbox, ...links };
    const { machine } = till;
    const home = this.currencies.default.code;
    const stacked = shownInCashbox({ machine, held: entry.in, cashbox: entry.cashbox.in }, home);
    for (const [currency, pieces] of entry.in) {
      const inCashbox = piecesIn(stacked, currency);
      this.checkHolds(till, { currency, pieces: inCashbox }, 'cashbox');
      this.checkHolds(till, { currency, pieces: subtractPieces(pieces, inCashbox) }, 'recycler');
    }
    const out = within(stacked, till.cashbox);
    return {
      kind: 'withdrawal',
      in: NO_HOLDINGS,
      out: entry.in,
      cashbox: { ...cashbox, out },
      ...links,
    };
  }

  piecesAt(till: Till, currency: string, place: Place | undefined): Pieces {
    const held = piecesIn(till.held, currency);
    if (place === undefined) return held;
    const cashbox = piecesIn(shownInCashbox(till, this.currencies.default.code), currency);
    return place === 'cashbox' ? cashbox : subtractPieces(held, cashbox);
  }

  private checkHolds(till: Till, { currency, pieces }: Cash, place: Place | undefined): void {
    const there = this.piecesAt(till, currency, place);

    for (const [denomination, count] of pieces) {
      const most = there.get(denomination) ?? 0;
      if (count > most)
        throw insufficient(till.machine, [currency, denomination, count], most, place);
    }
  }

  private checkFits(
    { machine }: Till,
    { currency, pieces }: Cash,
    place: Place | undefined,
    held?: Pieces,
  ): void {
    this.currencies.checkAccepted(currency, pieces.keys(), held);
    if (place !== 'recycler') return;
    if (machine.safe && pieces.size > 0)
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
