import { Injectable } from '@nestjs/common';
import { type NewEntry, paysCustomer } from '../ledger/entry.js';
import { fingerprintRequest } from '../ledger/fingerprint.js';
import { LedgerReadRepository } from '../ledger/ledger-read.repository.js';
import {
  type Difference,
  OpenDifferencesRepository,
} from '../ledger/open-differences.repository.js';
import type { StoredEntry } from '../ledger/stored-entry.js';
import { requireLane } from '../machines/machine.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { piecesIn } from '../money/holdings.js';
import {
  addPieces,
  type Cash,
  excessPieces,
  piecesToText,
  subtractPieces,
  totalValue,
} from '../money/pieces.js';
import { AppError } from '../platform/common/app-error.js';
import { type Amount, toMajor } from '../platform/common/units.js';
import { type LongRead, SLICE_SIZE } from '../platform/database/long-read.js';
import { type Page, toPage } from '../platform/formats/page.js';
import type { BookingContext, BookingPlan, BookingResult } from '../stock/booking/booking.js';
import { BookingService } from '../stock/booking/booking.service.js';
import { LaterCountsService } from '../stock/later-counts.service.js';
import type { MachineState } from '../stock/machine-state.js';
import { actuallyDispensed, correctionEntries, settlementEntries } from './difference-entries.js';
import { DifferencePageDto, toDifferenceDto } from './differences.dto.js';
import { LaterEntriesService } from './later-entries.service.js';
import type { PaymentEntry } from './payment-entry.js';

/** Books jam reports, which open a difference, and settlements, which close one. */
@Injectable()
export class DifferencesService {
  constructor(
    private readonly bookings: BookingService,
    private readonly laterCounts: LaterCountsService,
    private readonly laterEntries: LaterEntriesService,
    private readonly machines: MachinesRepository,
    private readonly entries: LedgerReadRepository,
    private readonly differences: OpenDifferencesRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  page(
    { machine, after, limit }: { machine: string; after: number; limit: number },
    longRead: LongRead,
  ): Promise<Page<DifferencePageDto>> {
    const slices = longRead.slices<Difference>(SLICE_SIZE.scanned, async (tx, previous, size) => {
      await this.machines.get(tx, machine);
      return this.differences.page(tx, machine, previous?.sequence ?? after, size);
    });
    return toPage('differences', slices, {
      limit,
      toDto: toDifferenceDto,
      cursorOf: ({ sequence }) => sequence,
    });
  }

  report(context: BookingContext, sequence: number, dispensed: Cash): Promise<BookingResult> {
    const { machineId } = context;
    const fingerprint = fingerprintRequest('correction', dispensed, { of: sequence });
    const command = { fingerprint, usesDefaultCurrency: true };
    return this.bookings.book(context, command, async (state, tx) => {
      requireLane(state.machine);
      const [entry, correction, owed] = await Promise.all([
        this.entries.get(tx, machineId, sequence),
        this.entries.correctionOf(tx, machineId, sequence),
        this.differences.owedFor(tx, machineId, sequence),
      ]);
      if (!entry || !paysCustomer(entry.kind)) {
        throw new AppError(
          'ENTRY_NOT_FOUND',
          `Entry ${sequence} is no sale, cancel or payout of this machine.`,
        );
      }
      const payment = this.toPaymentEntry(entry, state, dispensed);
      if (entry.reportedByDevice || correction) {
        const booked = actuallyDispensed(payment, correction);
        if (subtractPieces(booked, dispensed.pieces).size === 0) return planWithOwedReply([], owed);
        throw new AppError(
          'ALREADY_REPORTED',
          `The device has reported ${piecesToText(booked)} for entry ${sequence} already.`,
        );
      }
      const counts = await this.laterCounts.afterEntry(tx, entry);
      const stuck = excessPieces(payment.out, dispensed.pieces);
      // A count of the recycler has settled where the stuck pieces are.
      const isSettled = stuck.size === 0 || counts.some(({ place }) => place === 'recycler');
      const later = isSettled ? [] : await this.laterEntries.after(tx, entry, stuck);
      const since = { counts, later, defaultCurrency: this.currencies.default.code };
      const entries = correctionEntries(state, payment, dispensed.pieces, since);
      return planWithOwedReply(entries, totalValue(payment.out) - totalValue(dispensed.pieces));
    });
  }

  settle(context: BookingContext, sequence: number, paid: Cash): Promise<BookingResult> {
    const { machineId } = context;
    const fingerprint = fingerprintRequest('settlement', paid, { of: sequence });
    const command = { fingerprint, usesDefaultCurrency: true };
    return this.bookings.book(context, command, async (state, tx) => {
      const [entry, owed] = await Promise.all([
        this.entries.get(tx, machineId, sequence),
        this.differences.owedFor(tx, machineId, sequence),
      ]);
      if (!entry || owed === 0)
        throw new AppError('NOT_OPEN', `Entry ${sequence} has no open difference.`, {
          reason: 'NO_OPEN_DIFFERENCE',
        });
      const payment = this.toPaymentEntry(entry, state, paid);
      const { entries, stillOwed } = settlementEntries(state, payment, owed, paid.pieces);
      return { entries, stillOwed, reply: () => piecesToText(paid.pieces) };
    });
  }

  /** Refuses pieces that the entry cannot have paid. Its currency may be a former default currency. */
  private toPaymentEntry(
    entry: StoredEntry,
    { held }: MachineState,
    { pieces }: Cash,
  ): PaymentEntry {
    const currency = entry.currency!;
    const out = piecesIn(entry.out, currency);
    const known = addPieces(piecesIn(held, currency), out);
    if (pieces.size > 0) this.currencies.checkAccepted(currency, pieces.keys(), known);
    return { sequence: entry.sequence, currency, out };
  }
}

function planWithOwedReply(entries: NewEntry[], stillOwed: Amount): BookingPlan {
  return { entries, stillOwed, reply: () => JSON.stringify({ owed: toMajor(stillOwed) }) };
}
