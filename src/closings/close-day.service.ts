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
import { type ClosingFigures, type Count, figuresOf, type SealedClosing } from './closing.js';
import { ClosingsRepository } from './closings.repository.js';
import { measureDiscrepancy, needsApproval } from './discrepancy.js';
import { type OpenPeriod, OpenPeriodService } from './open-period.service.js';

/** Each attempt but the last is overtaken by another closing of the same machine. */
const MAX_ATTEMPTS = 16;
/** Of the entries that are tallied under the lock. */
const MAX_UNDER_LOCK = 5000;
const OVERTAKEN = new Error('The period has changed since it was tallied.');
const NOTHING: NewEntry = { kind: 'withdrawal', ...NO_FLOW, cashbox: NO_FLOW };

export interface ClosingContext extends BookingContext {
  caller: Caller;
}

/** What the request itself books, and what the machine holds afterwards. */
interface Handling {
  entries: NewEntry[];
  figures: Pick<ClosingFigures, 'counts' | 'takings' | 'load' | 'stock'>;
}

/** Closes a machine's open period: a movement like any other, with a record. */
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
    asked: ClosingRequest,
    longRead: LongRead,
  ): Promise<BookingResult> {
    longRead.prioritize();
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const period = await this.periods.begin(context.machineId);
      if (!(await this.isRepeated(context))) await this.periods.catchUp(period, longRead);
      try {
        return await this.book(context, asked, period);
      } catch (error) {
        if (error !== OVERTAKEN) throw error;
      }
    }
    throw unavailable('The machine is too busy to be closed just now.');
  }

  private async isRepeated({ machineId, idempotencyKey: key }: BookingContext): Promise<boolean> {
    if (key === null) return false;
    return !!(await this.unitOfWork.read((tx) => this.entries.findByKey(tx, machineId, key)));
  }

  private async book(
    context: ClosingContext,
    asked: ClosingRequest,
    period: OpenPeriod,
  ): Promise<BookingResult> {
    const { machineId } = context;
    let made: Closing | undefined;
    const booking = await this.bookings.book(context, {
      fingerprint: fingerprintClosing(asked),
      byHand: true,
      decide: async (state, tx) => {
        const { machine } = state;
        const previous = await this.closings.last(tx, machineId);
        const isBehind = machine.lastSequence - period.tally.lastSequence > MAX_UNDER_LOCK;
        if (isBehind || previous?.number !== period.previous?.number) throw OVERTAKEN;
        const { entries, figures } = this.handle(state, asked);
        return {
          entries,
          // The closing itself cannot be the stored reply, which its seal covers.
          reply: () => String((previous?.number ?? 0) + 1),
          record: async (_session, last) => {
            const tally = period.tally.copy();
            const rest = { machineId, after: tally.lastSequence, last };
            let atMs = 0;
            for await (const entry of this.entries.iterate(tx, rest)) {
              tally.add(entry);
              atMs = entry.atMs;
            }
            const whole = { ...period, machine, tally };
            made = await this.record(tx, context, whole, {
              ...figures,
              day: asked.day,
              atMs,
            });
          },
        };
      },
    });
    const isNew = booking.entries.length > 0;
    const closing = isNew
      ? made!
      : await this.unitOfWork.read((tx) => this.closings.get(tx, machineId, Number(booking.reply)));
    // The lane may have come from another store, whose closings stay there.
    if (!isNew && !canAccessStore(context.caller, closing.storeId))
      throw forbidden('That closing is not in one of your stores.');
    const { number, day, seal } = closing;
    if (isNew)
      this.logger.info({ machine: machineId, number, day, seal, by: context.by }, 'closing sealed');
    return { ...booking, reply: JSON.stringify(toClosingDto(closing)) };
  }

  private handle(before: MachineState, { counted, takings, load }: ClosingRequest): Handling {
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
    return {
      entries: entries.length > 0 ? entries : [NOTHING],
      figures: {
        counts,
        takings: linesOf(takings),
        load: linesOf(load),
        stock: toLines(state.held),
      },
    };
  }

  private async record(
    tx: Transaction,
    { by, caller, note }: ClosingContext,
    period: OpenPeriod,
    { day: askedDay, atMs, ...handled }: Handling['figures'] & { day?: string; atMs: number },
  ): Promise<Closing> {
    const { machine, previous, firstSequence, tally } = period;
    const [day, store, open] = await Promise.all([
      this.periods.dayOf(tx, period, askedDay),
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
      ...tally.tallied,
      ...handled,
      openDifferences: open.get(machine.id) ?? 0,
      ...discrepancy,
      tolerance: store && (store.tolerance[discrepancy.currency] ?? 0),
    };
    const sealed: SealedClosing = {
      machineId: machine.id,
      number: (previous?.number ?? 0) + 1,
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
    const closing = {
      ...sealed,
      seal: tally.seal.finish(sealed),
      approvedBy: null,
      approvedAtMs: null,
      approvalNote: null,
    };
    await this.closings.insert(tx, closing);
    return closing;
  }
}
