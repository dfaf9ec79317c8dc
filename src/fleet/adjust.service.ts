import { Injectable } from '@nestjs/common';
import { type Adjustment, fingerprintAdjustment } from '../stock/adjustment.js';
import type { BookingContext, BookingResult } from '../stock/booking/booking.js';
import { BookingService } from '../stock/booking/booking.service.js';
import { StockCalculator } from '../stock/stock-calculator.js';
import { FleetService } from './fleet.service.js';

/** Books an adjustment without closing. It is not in `stock`, because its reply is the whole machine. */
@Injectable()
export class AdjustService {
  constructor(
    private readonly bookings: BookingService,
    private readonly calculator: StockCalculator,
    private readonly fleet: FleetService,
  ) {}

  adjust(context: BookingContext, adjustment: Adjustment): Promise<BookingResult> {
    const fingerprint = fingerprintAdjustment('adjustment', adjustment);
    return this.bookings.book(context, { fingerprint, mayUseSafe: true }, async (state, tx) => {
      const { entries } = this.calculator.adjust(state, adjustment);
      const before = await this.fleet.readDetails(tx, state.machine);
      // The reply is stored with the last entry, and so is made before the machine's row has changed.
      const lastSequence = state.machine.lastSequence + entries.length;
      const machine = { ...state.machine, lastSequence, isRetired: false };
      return {
        entries,
        reply: (after) => JSON.stringify(this.fleet.toDto({ ...before, ...after, machine })),
      };
    });
  }
}
