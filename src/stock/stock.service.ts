import { Injectable } from '@nestjs/common';
import type { Booking, Draft, EntryKind } from '../ledger/entry.js';
import { spellRequest } from '../ledger/fingerprint.js';
import { CurrenciesService } from '../money/currencies.service.js';
import {
  type Cash,
  type Pieces,
  type PiecesJson,
  piecesToJson,
  piecesToText,
} from '../money/pieces.js';
import type { Order } from './booking/booking.js';
import { TillService } from './booking/booking.service.js';
import { type Place, type Till, tillAfter } from './machine-state.js';
import { ClerkService } from './stock-calculator.js';

export interface StockOrder extends Order {
  /** Without one, the request is about the sum of both. */
  place?: Place;
}

/** What a person does to the stock. */
@Injectable()
export class StockService {
  constructor(
    private readonly tills: TillService,
    private readonly clerk: ClerkService,
    private readonly currencies: CurrenciesService,
  ) {}

  async read(
    machineId: string,
    currency = this.currencies.default.code,
    place?: Place,
  ): Promise<PiecesJson> {
    const till = await this.tills.inspect(machineId);
    // Refuses a currency that is neither configured nor still held.
    if (!till.held.has(currency)) this.currencies.get(currency);
    return piecesToJson(this.clerk.piecesAt(till, currency, place));
  }

  load(order: StockOrder, cash: Cash): Promise<Booking> {
    return this.book('load', order, cash, (till) => [this.clerk.load(till, cash, order.place)]);
  }

  withdraw(order: StockOrder, cash: Cash): Promise<Booking> {
    return this.book('withdrawal', order, cash, (till) => [
      this.clerk.withdraw(till, cash, order.place),
    ]);
  }

  recount(order: StockOrder, cash: Cash): Promise<Booking> {
    return this.book('recount', order, cash, (till) => [this.clerk.count(till, cash, order.place)]);
  }

  /** A withdrawal and then a load, both or neither. */
  refill(order: Order, load: Cash, withdraw: Cash): Promise<Booking> {
    const decide = (till: Till): Draft[] => {
      const withdrawal = this.clerk.withdraw(till, withdraw);
      const loading = this.clerk.load(tillAfter(till, withdrawal), load);
      return withdraw.pieces.size > 0 ? [withdrawal, loading] : [loading];
    };
    return this.book('load', order, load, decide, withdraw.pieces);
  }

  /** Replies with what is then held of the currency. */
  private book(
    kind: EntryKind,
    order: StockOrder,
    cash: Cash,
    decide: (till: Till) => Draft[],
    withdrawn?: Pieces,
  ): Promise<Booking> {
    return this.tills.book(order, {
      request: spellRequest(kind, cash, { in: order.place, after: withdrawn }),
      // Only a refill cannot name one. The others' entries do not say what the default was.
      namesNoCurrency: withdrawn !== undefined,
      byHand: true,
      decide: (till) => ({
        drafts: decide(till),
        reply: (after) => piecesToText(this.clerk.piecesAt(after, cash.currency, order.place)),
      }),
    });
  }
}
