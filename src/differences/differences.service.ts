import { Injectable } from '@nestjs/common';
import { type Booking, type Draft, paysCustomer } from '../ledger/entry.js';
import { spellRequest } from '../ledger/fingerprint.js';
import { LaterEntriesRepository } from '../ledger/later-entries.repository.js';
import { EntriesRepository } from '../ledger/ledger-read.repository.js';
import { DifferencesRepository } from '../ledger/open-differences.repository.js';
import type { StoredEntry } from '../ledger/stored-entry.js';
import { requireLane } from '../machines/machine.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { piecesIn } from '../money/holdings.js';
import { addPieces, type Cash, piecesToText, subtractPieces, totalValue } from '../money/pieces.js';
import { Refusal } from '../platform/common/app-error.js';
import { type Amount, toMajor } from '../platform/common/units.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { SequencePageQuery } from '../platform/http/queries.js';
import type { Decision, Order } from '../stock/booking/booking.js';
import { TillService } from '../stock/booking/booking.service.js';
import type { Till } from '../stock/machine-state.js';
import { correct, reallyPaid, settle, type Subject } from './difference-entries.js';
import { DifferencePageDto, toDifferenceDto } from './differences.dto.js';

/** What customers are owed: how a jam opens a difference, and how the operator closes one. */
@Injectable()
export class DifferencesService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly tills: TillService,
    private readonly machines: MachinesRepository,
    private readonly entries: EntriesRepository,
    private readonly later: LaterEntriesRepository,
    private readonly differences: DifferencesRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  async page({ machine, after, limit }: SequencePageQuery): Promise<DifferencePageDto> {
    const [, found] = await this.unitOfWork.read((session) =>
      Promise.all([
        this.machines.get(session, machine),
        this.differences.page(session, machine, after, limit + 1),
      ]),
    );
    return {
      differences: found.slice(0, limit).map(toDifferenceDto),
      next: found.length > limit ? found[limit - 1]!.sequence : null,
    };
  }

  report(order: Order, sequence: number, really: Cash): Promise<Booking> {
    const { machineId } = order;
    return this.tills.book(order, {
      request: spellRequest('correction', really, { of: sequence }),
      namesNoCurrency: true,
      decide: async (till, session) => {
        requireLane(till.machine);
        const [entry, correction, owed] = await Promise.all([
          this.entries.get(session, machineId, sequence),
          this.later.correctionOf(session, machineId, sequence),
          this.differences.owedFor(session, machineId, sequence),
        ]);
        if (!entry || !paysCustomer(entry.kind)) {
          throw new Refusal(
            'ENTRY_NOT_FOUND',
            `Entry ${sequence} is no sale, cancel or payout of this machine.`,
          );
        }
        const subject = this.subjectOf(entry, till, really);
        if (entry.basis === 'device' || correction) {
          const booked = reallyPaid(subject, correction);
          if (subtractPieces(booked, really.pieces).size === 0) return owing([], owed);
          throw new Refusal(
            'ALREADY_REPORTED',
            `The device has reported ${piecesToText(booked)} for entry ${sequence} already.`,
          );
        }
        const recyclerCounted = await this.later.recyclerCounted(
          session,
          machineId,
          sequence,
          subject.currency,
        );
        const finds = recyclerCounted ? [] : await this.later.finds(session, machineId, sequence);
        const drafts = correct(till, subject, really.pieces, { recyclerCounted, finds });
        return owing(drafts, totalValue(subject.out) - totalValue(really.pieces));
      },
    });
  }

  settle(order: Order, sequence: number, paid: Cash): Promise<Booking> {
    const { machineId } = order;
    return this.tills.book(order, {
      request: spellRequest('settlement', paid, { of: sequence }),
      namesNoCurrency: true,
      decide: async (till, session) => {
        const [entry, owed] = await Promise.all([
          this.entries.get(session, machineId, sequence),
          this.differences.owedFor(session, machineId, sequence),
        ]);
        if (!entry || owed === 0)
          throw new Refusal('NOT_OPEN', `Entry ${sequence} has no open difference.`, {
            reason: 'NO_OPEN_DIFFERENCE',
          });
        const { drafts, stillOwed } = settle(
          till,
          this.subjectOf(entry, till, paid),
          owed,
          paid.pieces,
        );
        return { drafts, stillOwed, reply: () => piecesToText(paid.pieces) };
      },
    });
  }

  /** Refuses pieces that cannot have come out for it. They are in its currency, which may be a former default. */
  private subjectOf(entry: StoredEntry, { held }: Till, { pieces }: Cash): Subject {
    const currency = entry.currency!;
    const out = piecesIn(entry.out, currency);
    const known = addPieces(piecesIn(held, currency), out);
    if (pieces.size > 0) this.currencies.checkAccepted(currency, pieces.keys(), known);
    return { sequence: entry.sequence, currency, out };
  }
}

function owing(drafts: Draft[], stillOwed: Amount): Decision {
  return { drafts, stillOwed, reply: () => JSON.stringify({ owed: toMajor(stillOwed) }) };
}
