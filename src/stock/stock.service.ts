import { Injectable } from '@nestjs/common';
import type { EntryKind, NewEntry } from '../ledger/entry.js';
import { fingerprintRequest } from '../ledger/fingerprint.js';
import type { Place } from '../machines/machine.js';
import { CurrenciesService } from '../money/currencies.service.js';
import {
  type Cash,
  type Pieces,
  type PiecesJson,
  piecesToJson,
  piecesToText,
} from '../money/pieces.js';
import type { BookingContext, BookingResult } from './booking/booking.js';
import { BookingService } from './booking/booking.service.js';
import { applyEntry, type MachineState } from './machine-state.js';
import type { Refill } from './refill.pipe.js';
import { StockCalculator } from './stock-calculator.js';

export interface StockBookingContext extends BookingContext {
  /** Without a place, the request is about both places together. */
  place?: Place;
}

@Injectable()
export class StockService {
  constructor(
    private readonly bookings: BookingService,
    private readonly calculator: StockCalculator,
    private readonly currencies: CurrenciesService,
  ) {}

  async read(
    machineId: string,
    currency = this.currencies.default.code,
    place?: Place,
  ): Promise<PiecesJson> {
    const state = await this.bookings.getState(machineId);
    // Refuses a currency that is neither configured nor still held.
    if (!state.held.has(currency)) this.currencies.get(currency);
    return piecesToJson(this.calculator.piecesAt(state, currency, place));
  }

  load(context: StockBookingContext, cash: Cash): Promise<BookingResult> {
    return this.book('load', context, cash, (state) => [
      this.calculator.load(state, cash, context.place),
    ]);
  }

  withdraw(context: StockBookingContext, cash: Cash): Promise<BookingResult> {
    return this.book('withdrawal', context, cash, (state) => [
      this.calculator.withdraw(state, cash, context.place),
    ]);
  }

  recount(context: StockBookingContext, cash: Cash): Promise<BookingResult> {
    return this.book('recount', context, cash, (state) => [
      this.calculator.count(state, cash, context.place),
    ]);
  }

  /** Books a withdrawal and then a load, both or neither. */
  refill(context: BookingContext, { load, withdraw }: Refill): Promise<BookingResult> {
    const decide = (state: MachineState): NewEntry[] => {
      const withdrawal = this.calculator.withdraw(state, withdraw);
      const loading = this.calculator.load(applyEntry(state, withdrawal), load);
      return withdraw.pieces.size > 0 ? [withdrawal, loading] : [loading];
    };
    return this.book('load', context, load, decide, withdraw.pieces);
  }

  /** The reply is the machine's stock in that currency afterwards. */
  private book(
    kind: EntryKind,
    context: StockBookingContext,
    cash: Cash,
    decide: (state: MachineState) => NewEntry[],
    withdrawn?: Pieces,
  ): Promise<BookingResult> {
    const command = {
      fingerprint: fingerprintRequest(kind, cash, { in: context.place, after: withdrawn }),
      // Only a refill sets this. For the others, the ledger could not tell what the default was.
      usesDefaultCurrency: withdrawn !== undefined,
      mayUseSafe: true,
    };
    return this.bookings.book(context, command, (state) => ({
      entries: decide(state),
      reply: (after) => piecesToText(this.calculator.piecesAt(after, cash.currency, context.place)),
    }));
  }
}
