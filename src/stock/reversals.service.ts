import { Injectable } from '@nestjs/common';
import type { Counterpart } from '../ledger/entry.js';
import { countsCurrency } from '../ledger/inferred-facts.js';
import { LedgerReadRepository } from '../ledger/ledger-read.repository.js';
import { RecountsRepository } from '../ledger/recounts.repository.js';
import type { StoredEntry } from '../ledger/stored-entry.js';
import type { Machine } from '../machines/machine.entity.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { StoresRepository } from '../machines/stores.repository.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { type CashFlow, piecesIn } from '../money/holdings.js';
import { piecesToText } from '../money/pieces.js';
import { AppError, type ErrorReason } from '../platform/common/app-error.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { BookingContext, BookingResult } from './booking/booking.js';
import { BookingService } from './booking/booking.service.js';
import { StockCalculator } from './stock-calculator.js';

/** Undoes a mistaken load or withdrawal, by an entry of the opposite kind. */
@Injectable()
export class ReversalsService {
  constructor(
    private readonly bookings: BookingService,
    private readonly calculator: StockCalculator,
    private readonly machines: MachinesRepository,
    private readonly stores: StoresRepository,
    private readonly entries: LedgerReadRepository,
    private readonly recounts: RecountsRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  reverse(context: BookingContext, sequence: number): Promise<BookingResult> {
    const command = { fingerprint: `reversal of ${sequence}`, mayUseSafe: true };
    return this.bookings.book(context, command, async (state, tx) => {
      const entry = await this.entries.get(tx, context.machineId, sequence);
      if (!entry) throw new AppError('ENTRY_NOT_FOUND', `This machine has no entry ${sequence}.`);
      await this.checkReversible(tx, state.machine, entry);
      const [currency = this.currencies.default.code] = currenciesOf(entry);
      return {
        entries: [this.calculator.reverse(state, entry)],
        reply: ({ held }) => piecesToText(piecesIn(held, currency)),
      };
    });
  }

  private async checkReversible(
    tx: Transaction,
    machine: Machine,
    entry: StoredEntry,
  ): Promise<void> {
    const { kind, sequence, counterpart } = entry;
    const notReversible = (why: string, reason?: ErrorReason): AppError =>
      new AppError('NOT_REVERSIBLE', `Entry ${sequence} cannot be reversed: ${why}.`, { reason });
    if (kind !== 'load' && kind !== 'withdrawal')
      throw notReversible(`it is a ${kind}, not a load or a withdrawal`);
    if (entry.reverses) throw notReversible('it is a reversal itself');
    const [reversal] = await this.entries.referringTo(tx, machine.id, sequence);
    if (reversal)
      throw notReversible(`entry ${reversal} has reversed it already`, 'ALREADY_REVERSED');
    const sides: Counterpart[] = [{ machine: machine.id, sequence }];
    if (counterpart) {
      if (machine.isSafe)
        throw notReversible(
          `it is the safe's side of entry ${counterpart.sequence} of "${counterpart.machine}"`,
        );
      if (counterpart.machine !== (await this.stores.safeIdOf(tx, machine))) {
        throw notReversible(`the lane has left the store of the safe "${counterpart.machine}"`);
      }
      // Lock the safe first, so that nobody can count it between this check and the booking.
      await this.machines.lock(tx, counterpart.machine);
      sides.push(counterpart);
    }
    for (const side of sides) {
      for await (const count of this.recounts.countsAfter(tx, side.machine, side.sequence)) {
        const counted = currenciesOf(entry).find((currency) => countsCurrency(count, currency));
        if (counted)
          throw notReversible(
            `${counted} has been counted since, in "${side.machine}"`,
            'COUNTED_SINCE',
          );
      }
    }
  }
}

function currenciesOf(entry: CashFlow): string[] {
  return [...entry.in.keys(), ...entry.out.keys()];
}
