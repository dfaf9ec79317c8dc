import { Injectable } from '@nestjs/common';
import type { Booking, EntryKind } from '../ledger/entry.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { holdingsOf, piecesIn } from '../money/holdings.js';
import {
  type Cash,
  excess,
  NO_PIECES,
  type Pieces,
  type PiecesJson,
  piecesToJson,
} from '../money/pieces.js';
import { spellRequest } from './movement.js';
import { TillService } from './till.service.js';

@Injectable()
export class StockService {
  constructor(
    private readonly tills: TillService,
    private readonly currencies: CurrenciesService,
  ) {}

  async read(machineId: string, currency = this.currencies.default.code): Promise<PiecesJson> {
    const pieces = piecesIn((await this.tills.inspect(machineId)).held, currency);
    // Refuses a currency that is neither configured nor still held.
    if (pieces.size === 0) this.currencies.get(currency);
    return piecesToJson(pieces);
  }

  load(machineId: string, cash: Cash, idempotencyKey: string | null): Promise<Booking> {
    return this.move('load', machineId, cash, idempotencyKey, () => {
      this.currencies.checkAccepted(cash.currency, cash.pieces.keys());
      return { in: cash.pieces, out: NO_PIECES };
    });
  }

  withdraw(machineId: string, cash: Cash, idempotencyKey: string | null): Promise<Booking> {
    return this.move('withdrawal', machineId, cash, idempotencyKey, (held) => {
      this.currencies.checkAccepted(cash.currency, cash.pieces.keys(), held);
      return { in: NO_PIECES, out: cash.pieces };
    });
  }

  recount(machineId: string, cash: Cash, idempotencyKey: string | null): Promise<Booking> {
    return this.move('recount', machineId, cash, idempotencyKey, (held) => {
      this.currencies.checkAccepted(cash.currency, cash.pieces.keys(), held);
      return { in: excess(cash.pieces, held), out: excess(held, cash.pieces) };
    });
  }

  /** Books a movement within one currency, and replies with what is then held of it. */
  private move(
    kind: EntryKind,
    machineId: string,
    cash: Cash,
    idempotencyKey: string | null,
    decide: (held: Pieces) => { in: Pieces; out: Pieces },
  ): Promise<Booking> {
    const { currency } = cash;
    return this.tills.book({
      kind,
      machineId,
      idempotencyKey,
      request: spellRequest(kind, cash),
      decide: ({ held }) => {
        const moved = decide(piecesIn(held, currency));
        return {
          in: holdingsOf({ currency, pieces: moved.in }),
          out: holdingsOf({ currency, pieces: moved.out }),
          reply: (after) => piecesIn(after, currency),
        };
      },
    });
  }
}
