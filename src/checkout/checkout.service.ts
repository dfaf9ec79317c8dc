import { Injectable } from '@nestjs/common';
import type { Booking } from '../ledger/entry.js';
import { spellRequest } from '../ledger/fingerprint.js';
import { toSaleFiguresDto } from '../ledger/sale-figures.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { NO_PIECES, piecesToJson, piecesToText } from '../money/pieces.js';
import { invalidRequest, Refusal } from '../platform/common/app-error.js';
import { type Amount, toMajor } from '../platform/common/units.js';
import type { Decision, Order } from '../stock/booking/booking.js';
import { TillService } from '../stock/booking/booking.service.js';
import { checkBookable } from '../stock/machine-state.js';
import type { QuoteDto } from './checkout.dto.js';
import type { Intake, Payment, Payout } from './payment.js';
import { CashierService, type Exchange } from './sale-calculator.js';
import { SalesRepository } from './sales.repository.js';

@Injectable()
export class CheckoutService {
  constructor(
    private readonly tills: TillService,
    private readonly cashier: CashierService,
    private readonly sales: SalesRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  checkout(order: Order, payment: Payment): Promise<Booking> {
    const { inserted, price, stacked, dispensed } = payment;
    return this.tills.book(order, {
      request: spellRequest('sale', inserted, { for: price, stacked, dispensed }),
      namesNoCurrency: payment.namesNoCurrency,
      decide: (till) => {
        const { drafts, change, sale } = this.cashier.sell(till, payment);
        return {
          drafts,
          reply: () => piecesToText(change),
          record: (session, sequence) =>
            this.sales.insert(session, order.machineId, sequence, sale),
        };
      },
    });
  }

  async quote(machineId: string, payment: Payment): Promise<QuoteDto> {
    if (payment.dispensed)
      throw invalidRequest('A quote takes no dispensed: send that to Checkout.');
    const till = await this.tills.inspect(machineId);
    const { drafts, change, sale } = this.cashier.sell(till, payment);
    checkBookable(till, drafts);
    return { ...toSaleFiguresDto(sale), change: piecesToJson(change) };
  }

  cancel(order: Order, intake: Intake): Promise<Booking> {
    const { inserted, stacked, dispensed } = intake;
    return this.tills.book(order, {
      request: spellRequest('cancel', inserted, { stacked, dispensed }),
      namesNoCurrency: intake.namesNoCurrency,
      decide: (till) => toDecision(this.cashier.cancel(till, intake)),
    });
  }

  payOut(order: Order, payout: Payout, byMachineKey: boolean): Promise<Booking> {
    const { amount, dispensed } = payout;
    const { code: currency } = this.currencies.default;
    return this.tills.book(order, {
      request: spellRequest('payout', { currency, pieces: NO_PIECES }, { for: amount, dispensed }),
      namesNoCurrency: true,
      decide: (till) => {
        const limit = till.machine.maxPayout[currency];
        const allowed = !byMachineKey || (limit !== undefined && amount <= limit);
        if (!allowed && !dispensed) throw aboveLimit(limit);
        // Cash that has left is booked all the same, with nothing due.
        return toDecision(this.cashier.payOut(till, allowed ? payout : { amount: 0, dispensed }));
      },
    });
  }
}

function toDecision({ drafts, change }: Exchange): Decision {
  return { drafts, reply: () => piecesToText(change) };
}

function aboveLimit(limit: Amount | undefined): Refusal {
  return new Refusal(
    'FORBIDDEN',
    limit === undefined
      ? 'This machine has no maxPayout, so its key may not pay out.'
      : `This key may pay out ${toMajor(limit)} at most, the machine's maxPayout.`,
  );
}
