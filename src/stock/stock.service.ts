import { Injectable } from '@nestjs/common';
import type { Booking, Draft, EntryKind } from '../ledger/entry.js';
import { neverPays, shownInCashbox } from '../machines/machine.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { piecesIn } from '../money/holdings.js';
import {
  type Cash,
  excess,
  NO_PIECES,
  type Pieces,
  type PiecesJson,
  piecesToJson,
  piecesToText,
  subtractPieces,
} from '../money/pieces.js';
import { invalidRequest } from '../platform/common/refusal.js';
import { toMajor } from '../platform/common/units.js';
import { type Order, spellRequest } from './movement.js';
import { insufficient, moveAt, type Place, type Till, tillAfter } from './till.js';
import { TillService } from './till.service.js';

export interface StockOrder extends Order {
  /** Without one, the request is about the sum of both. */
  place?: Place;
}

/** What a person does to the stock. */
@Injectable()
export class StockService {
  constructor(
    private readonly tills: TillService,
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
    return piecesToJson(this.piecesAt(till, currency, place));
  }

  load(order: StockOrder, cash: Cash): Promise<Booking> {
    return this.book('load', order, cash, (till) => [this.loading(till, cash, order.place)]);
  }

  withdraw(order: StockOrder, cash: Cash): Promise<Booking> {
    return this.book('withdrawal', order, cash, (till) => [
      this.withdrawing(till, cash, order.place),
    ]);
  }

  recount(order: StockOrder, cash: Cash): Promise<Booking> {
    const { currency, pieces: counted } = cash;
    const { place } = order;
    return this.book('recount', order, cash, (till) => {
      this.checkFits(till, cash, place, piecesIn(till.held, currency));
      const booked = this.piecesAt(till, currency, place);
      const move = moveAt(till, place, currency, excess(counted, booked), excess(booked, counted));
      return [
        {
          kind: 'recount',
          ...move,
          basis: 'count',
          currency: place === 'cashbox' ? undefined : currency,
        },
      ];
    });
  }

  /** A withdrawal and then a load, both or neither. */
  refill(order: Order, load: Cash, withdraw: Cash): Promise<Booking> {
    const decide = (till: Till): Draft[] => {
      const withdrawal = this.withdrawing(till, withdraw);
      const loading = this.loading(tillAfter(till, withdrawal), load);
      return withdraw.pieces.size > 0 ? [withdrawal, loading] : [loading];
    };
    return this.book('load', order, load, decide, withdraw.pieces);
  }

  private loading(till: Till, cash: Cash, place?: Place): Draft {
    this.checkFits(till, cash, place);
    return { kind: 'load', ...moveAt(till, place, cash.currency, cash.pieces, NO_PIECES) };
  }

  private withdrawing(till: Till, cash: Cash, place?: Place): Draft {
    const { currency, pieces } = cash;
    this.checkFits(till, cash, place, piecesIn(till.held, currency));
    const there = this.piecesAt(till, currency, place);
    for (const [denomination, count] of pieces) {
      const most = there.get(denomination) ?? 0;
      if (count > most) throw insufficient(place ?? 'machine', currency, denomination, most, count);
    }
    return { kind: 'withdrawal', ...moveAt(till, place, currency, NO_PIECES, pieces) };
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
      kind,
      request: spellRequest(kind, cash, { in: order.place, after: withdrawn }),
      decide: (till) => ({
        drafts: decide(till),
        reply: (after) => piecesToText(this.piecesAt(after, cash.currency, order.place)),
      }),
    });
  }

  private piecesAt(till: Till, currency: string, place: Place | undefined): Pieces {
    const held = piecesIn(till.held, currency);
    if (place === undefined) return held;
    const cashbox = piecesIn(shownInCashbox(till, this.currencies.default.code), currency);
    return place === 'cashbox' ? cashbox : subtractPieces(held, cashbox);
  }

  private checkFits(
    { machine }: Till,
    { currency, pieces }: Cash,
    place: Place | undefined,
    held?: Pieces,
  ): void {
    this.currencies.checkAccepted(currency, pieces.keys(), held);
    if (place !== 'recycler') return;
    for (const denomination of pieces.keys()) {
      if (neverPays(machine, this.currencies.default.code, currency, denomination)) {
        throw invalidRequest(
          `The recycler holds no ${toMajor(denomination)} ${currency}: foreign pieces and cashboxOnly denominations lie in the cashbox.`,
        );
      }
    }
  }
}
