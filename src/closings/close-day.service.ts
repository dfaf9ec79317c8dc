import { Inject, Injectable } from '@nestjs/common';
import type { ConfigType } from '@nestjs/config';
import type { Logger } from 'pino';
import { LedgerReadRepository } from '../ledger/ledger-read.repository.js';
import { OpenDifferencesRepository } from '../ledger/open-differences.repository.js';
import type { Machine } from '../machines/machine.entity.js';
import { StoresRepository } from '../machines/stores.repository.js';
import { type CashLine, holdingsOf, toLines } from '../money/holdings.js';
import type { Cash } from '../money/pieces.js';
import { forbidden } from '../platform/common/app-error.js';
import { type Caller, canAccessStore } from '../platform/common/caller.js';
import { timeConfig } from '../platform/config/time.config.js';
import type { LongRead } from '../platform/database/long-read.js';
import type { Transaction } from '../platform/database/transaction.js';
import { LOGGER } from '../platform/telemetry/logger.js';
import { fingerprintAdjustment } from '../stock/adjustment.js';
import type { BookingContext, BookingResult } from '../stock/booking/booking.js';
import { BookingService } from '../stock/booking/booking.service.js';
import { StockCalculator } from '../stock/stock-calculator.js';
import { approvalReasons } from './approval.js';
import { BusinessDayService } from './business-day.service.js';
import type { ClosingRequest } from './closing-request.js';
import { toClosingDto } from './closing.dto.js';
import type { Closing } from '../ledger/entities/closing.entity.js';
import {
  type ClosingFigures,
  type DaySums,
  figuresOf,
  numberAfter,
  type SealedClosing,
} from './closing.js';
import { ClosingsRepository } from './closings.repository.js';
import type { OpenPeriod } from './open-period.js';
import { OpenPeriodService } from './open-period.service.js';
import { ReviewService } from './review.service.js';

export interface ClosingContext extends BookingContext {
  caller: Caller;
}

/** The figures that come from the closing's own entries. */
type RequestedFigures = Pick<ClosingFigures, 'counts' | 'takings' | 'load' | 'stock'>;

/** Closes a machine's open period: books the counts, takings and load, and seals the closing. */
@Injectable()
export class CloseDayService {
  constructor(
    private readonly bookings: BookingService,
    private readonly calculator: StockCalculator,
    private readonly periods: OpenPeriodService,
    private readonly days: BusinessDayService,
    private readonly review: ReviewService,
    private readonly entries: LedgerReadRepository,
    private readonly differences: OpenDifferencesRepository,
    private readonly stores: StoresRepository,
    private readonly closings: ClosingsRepository,
    @Inject(timeConfig.KEY) private readonly time: ConfigType<typeof timeConfig>,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  async close(
    context: ClosingContext,
    request: ClosingRequest,
    longRead: LongRead,
  ): Promise<BookingResult> {
    const { booking, closing } = await this.periods.addUpAndLock(
      context.machineId,
      context.caller,
      longRead,
      (tx, period, caller) =>
        this.closeUnderLock(tx, { ...context, caller, stores: caller.stores }, request, period),
    );
    if (booking.entries.length > 0) this.logSeal(closing);
    return { ...booking, reply: JSON.stringify(toClosingDto(closing)) };
  }

  /** Call this within OpenPeriodService.addUpAndLock, and `logSeal` once that has committed. */
  async closeUnderLock(
    tx: Transaction,
    context: ClosingContext,
    request: ClosingRequest,
    period: OpenPeriod,
  ): Promise<{ booking: BookingResult; closing: Closing }> {
    const { machineId } = context;
    const command = {
      fingerprint: fingerprintAdjustment('closing', request, request.day),
      mayUseSafe: true,
      keepsRetired: request.cause !== undefined,
    };
    const { state, replay } = await this.bookings.lock(tx, context, command);
    if (replay) {
      const closing = await this.closings.get(tx, machineId, Number(replay.reply));
      // The lane may have moved here from another store, and its old closings stay with that store.
      if (canAccessStore(context.caller, closing.storeId)) return { booking: replay, closing };
      throw forbidden('That closing is not in one of your stores.');
    }

    const number = numberAfter(period.start.previous);
    const { entries, counts, after } = this.calculator.adjust(state, request);
    const booking = await this.bookings.apply(tx, context, command, state, {
      entries: entries.with(-1, { ...entries.at(-1)!, endsClosing: number }),
      // The seal covers the stored reply, so that reply is only the closing's number.
      reply: () => String(number),
    });
    const rest = { machineId, after: period.tally.lastSequence, last: booking.sequence! };
    for await (const entry of this.entries.iterate(tx, rest)) period.add(entry);

    const [takings, load] = [linesOf(request.withdraw), linesOf(request.load)];
    const figures = { counts, takings, load, stock: toLines(after.held) };
    const closing = await this.seal(tx, context, state.machine, period, figures, request);
    await this.closings.insert(tx, closing);
    return { booking, closing };
  }

  logSeal(closing: Closing): void {
    const { machineId: machine, number, day, seal } = closing;
    this.logger.info({ machine, number, day, seal, by: figuresOf(closing).by }, 'closing sealed');
  }

  private async seal(
    tx: Transaction,
    { by, caller, note }: ClosingContext,
    machine: Machine,
    period: OpenPeriod,
    requested: RequestedFigures,
    { day: requestedDay, cause }: ClosingRequest,
  ): Promise<Closing> {
    const { start, tally, dates } = period;
    const { previous, firstSequence, lastRequestedDay } = start;
    const atMs = Date.now();
    const today = this.days.calendar.dateOf(atMs);
    const [day, store, open] = await Promise.all([
      this.days.choose(tx, machine, period, today, requestedDay),
      machine.storeId === null ? null : this.stores.get(tx, machine.storeId),
      this.differences.countByMachine(tx, [machine.id]),
    ]);
    const reviewed = await this.review.measure(tx, machine, period, day);
    const circumstances = await this.review.circumstances(tx, machine, period, { day, today });
    const figures: ClosingFigures & DaySums = {
      by,
      note: note ?? null,
      timeZone: this.time.timeZone,
      names: {
        machine: machine.name,
        store: store?.name ?? null,
        by: caller.session?.name ?? null,
      },
      ...tally.closingTotals,
      ...requested,
      openDifferences: open.get(machine.id) ?? 0,
      ...reviewed,
      tolerance: store && (store.tolerance[reviewed.currency] ?? 0),
      days: dates.salesByDate(today),
      handedOver: cause === 'handover',
      automatic: cause && { lastRequestedDay },
      followsHandover: !!previous && !!figuresOf(previous).handedOver,
      wasBehind: circumstances.isBehind,
    };
    figures.approvalReasons = approvalReasons(figures, circumstances);
    const sealed: SealedClosing = {
      machineId: machine.id,
      number: numberAfter(previous),
      storeId: machine.storeId,
      day,
      atMs,
      firstSequence,
      lastSequence: tally.lastSequence,
      needsApproval: figures.approvalReasons.length > 0 ? 1 : 0,
      figures: JSON.stringify(figures),
      sealVersion: tally.seal.version,
      previousSeal: previous?.seal ?? null,
    };
    const seal = tally.seal.finish(sealed);
    return { ...sealed, seal, approvedBy: null, approvedAtMs: null, approvalNote: null };
  }
}

function linesOf(moved: Cash[]): CashLine[] {
  return moved.flatMap((cash) => toLines(holdingsOf(cash)));
}
