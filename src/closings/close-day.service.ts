import { Inject, Injectable } from '@nestjs/common';
import type { Logger } from 'pino';
import type { NewEntry } from '../ledger/entry.js';
import { LedgerReadRepository } from '../ledger/ledger-read.repository.js';
import { OpenDifferencesRepository } from '../ledger/open-differences.repository.js';
import { StoresRepository } from '../machines/stores.repository.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { type CashLine, holdingsOf, NO_FLOW, toLines } from '../money/holdings.js';
import { type Cash, sortedPieces } from '../money/pieces.js';
import { forbidden, unavailable } from '../platform/common/app-error.js';
import { type Settings, SETTINGS } from '../platform/config/settings.js';
import type { LongRead } from '../platform/database/long-read.js';
import type { Transaction } from '../platform/database/transaction.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { type Caller, canAccessStore } from '../platform/http/caller.js';
import { LOGGER } from '../platform/telemetry/logger.js';
import type { BookingContext, BookingResult } from '../stock/booking/booking.js';
import { BookingService } from '../stock/booking/booking.service.js';
import { applyEntry, type MachineState } from '../stock/machine-state.js';
import { StockCalculator } from '../stock/stock-calculator.js';
import { type ClosingRequest, fingerprintClosing } from './closing-request.js';
import { toClosingDto } from './closing.dto.js';
import type { Closing } from './closing.entity.js';
import {
  type ClosingFigures,
  type Count,
  figuresOf,
  numberAfter,
  type SealedClosing,
} from './closing.js';
import { ClosingsRepository } from './closings.repository.js';
import { measureDiscrepancy, needsApproval } from './discrepancy.js';
import { type OpenPeriod, OpenPeriodService } from './open-period.service.js';

/** An attempt starts over if another closing of the machine has come first. */
const MAX_ATTEMPTS = 16;
/** Bounds the entries that are added up while the machine is locked and cannot sell. */
const MAX_ENTRIES_UNDER_LOCK = 5000;
/** A closing that moves no cash still needs an entry, to carry its idempotency key. */
const EMPTY_WITHDRAWAL: NewEntry = { kind: 'withdrawal', ...NO_FLOW, cashbox: NO_FLOW };

export interface ClosingContext extends BookingContext {
  caller: Caller;
}

/** The figures that come from the closing's own request. */
type RequestedFigures = Pick<ClosingFigures, 'counts' | 'takings' | 'load' | 'stock'>;

/** Closes a machine's open period: books the counts, takings and load, and seals the closing. */
@Injectable()
export class CloseDayService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly bookings: BookingService,
    private readonly calculator: StockCalculator,
    private readonly periods: OpenPeriodService,
    private readonly entries: LedgerReadRepository,
    private readonly differences: OpenDifferencesRepository,
    private readonly stores: StoresRepository,
    private readonly closings: ClosingsRepository,
    private readonly currencies: CurrenciesService,
    @Inject(SETTINGS) private readonly settings: Settings,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  async close(
    context: ClosingContext,
    request: ClosingRequest,
    longRead: LongRead,
  ): Promise<BookingResult> {
    const { machineId, by } = context;
    longRead.prioritize();
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      // Most entries are added up before the lock is taken, so that the lane goes on selling.
      const period = await this.periods.begin(machineId);
      if (!(await this.isRetry(context))) await this.periods.catchUp(period, longRead);
      const outcome = await this.unitOfWork.writeUnshared(machineId, (tx) =>
        this.closeUnderLock(tx, context, request, period),
      );
      if (outcome === 'outdated') continue;
      const { booking, closing } = outcome;
      if (booking.entries.length > 0) {
        const { number, day, seal } = closing;
        this.logger.info({ machine: machineId, number, day, seal, by }, 'closing sealed');
      }
      return { ...booking, reply: JSON.stringify(toClosingDto(closing)) };
    }
    throw unavailable('The machine is too busy to be closed just now.');
  }

  private async isRetry({ machineId, idempotencyKey: key }: BookingContext): Promise<boolean> {
    if (key === null) return false;
    return !!(await this.unitOfWork.read((tx) => this.entries.findByKey(tx, machineId, key)));
  }

  private async closeUnderLock(
    tx: Transaction,
    context: ClosingContext,
    request: ClosingRequest,
    period: OpenPeriod,
  ): Promise<{ booking: BookingResult; closing: Closing } | 'outdated'> {
    const { machineId } = context;
    const command = { fingerprint: fingerprintClosing(request), mayUseSafe: true };
    const { state, replay } = await this.bookings.lock(tx, context, command);
    if (replay) {
      const closing = await this.closings.get(tx, machineId, Number(replay.reply));
      // The lane may have moved here from another store, and its old closings stay with that store.
      if (canAccessStore(context.caller, closing.storeId)) return { booking: replay, closing };
      throw forbidden('That closing is not in one of your stores.');
    }
    const { machine } = state;
    const previous = await this.closings.last(tx, machineId);
    const isFarBehind = machine.lastSequence - period.tally.lastSequence > MAX_ENTRIES_UNDER_LOCK;
    if (isFarBehind || previous?.number !== period.previous?.number) return 'outdated';

    const { entries, figures } = this.planRequest(state, request);
    entries.push({ ...entries.pop()!, endsClosing: numberAfter(previous) });
    // The seal covers the stored reply, so that reply is only the closing's number.
    const reply = (): string => String(numberAfter(previous));
    const booking = await this.bookings.apply(tx, context, command, state, { entries, reply });

    // The transaction may be run again, so it must not change the period's own tally.
    const tally = period.tally.copy();
    const rest = { machineId, after: tally.lastSequence, last: booking.sequence! };
    for await (const entry of this.entries.iterate(tx, rest)) tally.add(entry);
    const closing = await this.seal(
      tx,
      context,
      { ...period, machine, tally },
      {
        ...figures,
        day: request.day,
        atMs: booking.entries[0]!.atMs,
      },
    );
    await this.closings.insert(tx, closing);
    return { booking, closing };
  }

  private planRequest(
    before: MachineState,
    { counted, takings, load }: ClosingRequest,
  ): { entries: NewEntry[]; figures: RequestedFigures } {
    let state = before;
    const entries: NewEntry[] = [];
    const add = (entry: NewEntry): void => {
      entries.push(entry);
      state = applyEntry(state, entry);
    };
    const counts = counted.map(({ place, ...cash }): Count => {
      const { currency, pieces } = cash;
      const expected = sortedPieces(this.calculator.piecesAt(state, currency, place));
      add(this.calculator.count(state, cash, place));
      return { place, currency, expected, counted: sortedPieces(pieces) };
    });
    for (const cash of takings) add(this.calculator.withdraw(state, cash));
    for (const cash of load) add(this.calculator.load(state, cash));
    const linesOf = (moved: Cash[]): CashLine[] =>
      moved.flatMap((cash) => toLines(holdingsOf(cash)));
    const stock = toLines(state.held);
    return {
      entries: entries.length > 0 ? entries : [EMPTY_WITHDRAWAL],
      figures: { counts, takings: linesOf(takings), load: linesOf(load), stock },
    };
  }

  private async seal(
    tx: Transaction,
    { by, caller, note }: ClosingContext,
    period: OpenPeriod,
    { day: requestedDay, atMs, ...requested }: RequestedFigures & { day?: string; atMs: number },
  ): Promise<Closing> {
    const { machine, previous, firstSequence, tally } = period;
    const [day, store, open] = await Promise.all([
      this.periods.dayOf(tx, period, requestedDay),
      machine.storeId === null ? null : this.stores.get(tx, machine.storeId),
      this.differences.countByMachine(tx, [machine.id]),
    ]);
    const earlier = previous?.day === day ? figuresOf(previous) : undefined;
    const discrepancy = measureDiscrepancy(tally.discrepancies, earlier, this.currencies);
    const figures: ClosingFigures = {
      by,
      note: note ?? null,
      timeZone: this.settings.timeZone,
      names: {
        machine: machine.name,
        store: store?.name ?? null,
        by: caller.session?.name ?? null,
      },
      ...tally.closingTotals,
      ...requested,
      openDifferences: open.get(machine.id) ?? 0,
      ...discrepancy,
      tolerance: store && (store.tolerance[discrepancy.currency] ?? 0),
    };
    const sealed: SealedClosing = {
      machineId: machine.id,
      number: numberAfter(previous),
      storeId: machine.storeId,
      day,
      atMs,
      firstSequence,
      lastSequence: tally.lastSequence,
      needsApproval: needsApproval(machine, figures) ? 1 : 0,
      figures: JSON.stringify(figures),
      sealVersion: tally.seal.version,
      previousSeal: previous?.seal ?? null,
    };
    const seal = tally.seal.finish(sealed);
    return { ...sealed, seal, approvedBy: null, approvedAtMs: null, approvalNote: null };
  }
}
