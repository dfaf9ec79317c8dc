import { Injectable } from '@nestjs/common';
import type { Booking } from '../ledger/entry.js';
import { piecesToJson } from '../money/pieces.js';
import { checkedStockAfter, spellRequest } from '../stock/movement.js';
import { TillService } from '../stock/till.service.js';
import { CashierService } from './cashier.service.js';
import { type QuoteDto, toSaleFiguresDto } from './checkout.dto.js';
import type { Payment } from './sale.js';
import { SalesRepository } from './sales.repository.js';

@Injectable()
export class CheckoutService {
  constructor(
    private readonly tills: TillService,
    private readonly cashier: CashierService,
    private readonly sales: SalesRepository,
  ) {}

  checkout(machineId: string, payment: Payment, idempotencyKey: string | null): Promise<Booking> {
    return this.tills.book({
      kind: 'sale',
      machineId,
      idempotencyKey,
      request: spellRequest('sale', payment.inserted, payment.price),
      decide: (till) => {
        const decision = this.cashier.decide(till, payment);
        return {
          in: decision.in,
          out: decision.out,
          reply: () => decision.change,
          record: (session, sequence) =>
            this.sales.insert(session, machineId, sequence, decision.sale),
        };
      },
    });
  }

  async quote(machineId: string, payment: Payment): Promise<QuoteDto> {
    const till = await this.tills.inspect(machineId);
    const decision = this.cashier.decide(till, payment);
    checkedStockAfter(till.held, decision);
    return { ...toSaleFiguresDto(decision.sale), change: piecesToJson(decision.change) };
  }
}
