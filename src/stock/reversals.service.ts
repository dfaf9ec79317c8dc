import { Injectable } from '@nestjs/common';
import type { Booking } from '../ledger/entry.js';
import { LaterEntriesRepository } from '../ledger/later-entries.repository.js';
import { EntriesRepository } from '../ledger/ledger-read.repository.js';
import type { StoredEntry } from '../ledger/stored-entry.js';
import type { Machine } from '../machines/machine.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { StoresRepository } from '../machines/stores.repository.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { type Flow, piecesIn } from '../money/holdings.js';
import { piecesToText } from '../money/pieces.js';
import { type ErrorReason, Refusal } from '../platform/common/app-error.js';
import type { Session } from '../platform/database/unit-of-work.js';
import type { Order } from './booking/booking.js';
import { TillService } from './booking/booking.service.js';
import { ClerkService } from './stock-calculator.js';

/** Undoes a load or a withdrawal that never happened that way, by an entry of the opposite kind. */
@Injectable()
export class ReversalsService {
  constructor(
    private readonly tills: TillService,
    private readonly clerk: ClerkService,
    private readonly machines: MachinesRepository,
    private readonly stores: StoresRepository,
    private readonly entries: EntriesRepository,
    private readonly later: LaterEntriesRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  reverse(order: Order, sequence: number): Promise<Booking> {
    return this.tills.book(order, {
      request: `reversal of ${sequence}`,
      byHand: true,
      decide: async (till, session) => {
        const entry = await this.entries.get(session, order.machineId, sequence);
        if (!entry) throw new Refusal('ENTRY_NOT_FOUND', `This machine has no entry ${sequence}.`);
        await this.checkReversible(session, till.machine, entry);
        const [currency = this.currencies.default.code] = currenciesOf(entry);
        return {
          drafts: [this.clerk.reverse(till, entry)],
          reply: ({ held }) => piecesToText(piecesIn(held, currency)),
        };
      },
    });
  }

  private async checkReversible(
    session: Session,
    machine: Machine,
    entry: StoredEntry,
  ): Promise<void> {
    const { kind, sequence, counterpart } = entry;
    const notReversible = (why: string, reason?: ErrorReason): Refusal =>
      new Refusal('NOT_REVERSIBLE', `Entry ${sequence} cannot be reversed: ${why}.`, { reason });
    if (kind !== 'load' && kind !== 'withdrawal')
      throw notReversible(`it is a ${kind}, not a load or a withdrawal`);
    if (entry.reverses) throw notReversible('it is a reversal itself');
    const [reversal] = await this.later.referringTo(session, machine.id, sequence);
    if (reversal)
      throw notReversible(`entry ${reversal} has reversed it already`, 'ALREADY_REVERSED');
    const sides = [{ machine: machine.id, sequence }];
    if (counterpart) {
      if (machine.safe)
        throw notReversible(
          `it is the safe's side of entry ${counterpart.sequence} of "${counterpart.machine}"`,
        );
      if (counterpart.machine !== (await this.stores.safeBehind(session, machine))) {
        throw notReversible(`the lane has left the store of the safe "${counterpart.machine}"`);
      }
      // Or a count of the safe could come between this look and the booking.
      await this.machines.lock(session, counterpart.machine);
      sides.push(counterpart);
    }
    for (const side of sides) {
      for (const currency of currenciesOf(entry)) {
        if (await this.later.counted(session, side.machine, side.sequence, currency)) {
          throw notReversible(
            `${currency} has been counted since, in "${side.machine}"`,
            'COUNTED_SINCE',
          );
        }
      }
    }
  }
}

function currenciesOf(entry: Flow): string[] {
  return [...entry.in.keys(), ...entry.out.keys()];
}
