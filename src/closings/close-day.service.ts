import { Inject, Injectable } from '@nestjs/common';
import type { Logger } from 'pino';
import type { Booking, Draft } from '../ledger/entry.js';
import { EntriesRepository } from '../ledger/ledger-read.repository.js';
import { DifferencesRepository } from '../ledger/open-differences.repository.js';
import { StoresRepository } from '../machines/stores.repository.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { type CashLine, holdingsOf, NO_FLOW, toLines } from '../money/holdings.js';
import { ascending, type Cash } from '../money/pieces.js';
import { forbidden, unavailable } from '../platform/common/app-error.js';
import { type Settings, SETTINGS } from '../platform/config/settings.js';
import { MAX_LONG_READS } from '../platform/database/long-read.js';
import { type Session, UnitOfWork } from '../platform/database/unit-of-work.js';
import { type Caller, reaches } from '../platform/http/caller.js';
import { LOGGER } from '../platform/telemetry/logger.js';
import type { Order } from '../stock/booking/booking.js';
import { TillService } from '../stock/booking/booking.service.js';
import { type Till, tillAfter } from '../stock/machine-state.js';
import { ClerkService } from '../stock/stock-calculator.js';
import { type ClosingRequest, spellClosing } from './closing-request.js';
import { toClosingDto } from './closing.dto.js';
import {
  type Closing,
  type ClosingFigures,
  type Count,
  figuresOf,
  type SealedClosing,
} from './closing.js';
import { ClosingsRepository } from './closings.repository.js';
import { measureDiscrepancy, needsApproval } from './discrepancy.js';
import { type OpenPeriod, OpenPeriodService } from './open-period.service.js';
import { SEAL_VERSION } from './seal.js';

/** Each attempt but the last is overtaken by another closing of the same machine. */
const MAX_ATTEMPTS = 16;
/** Of the entries that are tallied under the lock. */
const MAX_UNDER_LOCK = 5000;
const OVERTAKEN = new Error('The period has changed since it was tallied.');
const NOTHING: Draft = { kind: 'withdrawal', ...NO_FLOW, cashbox: NO_FLOW };

export interface ClosingOrder extends Order {
  caller: Caller;
}

/** What the request itself books, and what the machine holds afterwards. */
interface Handling {
  drafts: Draft[];
  figures: Pick<ClosingFigures, 'counts' | 'takings' | 'load' | 'stock'>;
}

/** Closes a machine's open period: a movement like any other, with a record. */
@Injectable()
export class CloserService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly tills: TillService,
    private readonly clerk: ClerkService,
    private readonly periods: OpenPeriodService,
    private readonly entries: EntriesRepository,
    private readonly differences: DifferencesRepository,
    private readonly stores: StoresRepository,
    private readonly closings: ClosingsRepository,
    private readonly currencies: CurrenciesService,
    @Inject(SETTINGS) private readonly settings: Settings,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  async close(order: ClosingOrder, asked: ClosingRequest, ended?: AbortSignal): Promise<Booking> {
    // More places than the reads have, so that they can never keep a lane from closing.
    const reading = this.unitOfWork.longRead(ended, 2 * MAX_LONG_READS);
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const period = await this.periods.begin(order.machineId);
      if (!(await this.isRepeated(order))) await this.periods.catchUp(period, reading);
      try {
        return await this.book(order, asked, period);
      } catch (error) {
        if (error !== OVERTAKEN) throw error;
      }
    }
    throw unavailable('The machine is too busy to be closed just now.');
  }

  private async isRepeated({ machineId, idempotencyKey: key }: Order): Promise<boolean> {
    if (key === null) return false;
    return !!(await this.unitOfWork.read((session) =>
      this.entries.sequenceOfKey(session, machineId, key),
    ));
  }

  private async book(
    order: ClosingOrder,
    asked: ClosingRequest,
    period: OpenPeriod,
  ): Promise<Booking> {
    const { machineId } = order;
    let made: Closing | undefined;
    const booking = await this.tills.book(order, {
      request: spellClosing(asked),
      byHand: true,
      decide: async (till, session) => {
        const { machine } = till;
        const previous = await this.closings.last(session, machineId);
        const isBehind = machine.lastSequence - period.tally.lastSequence > MAX_UNDER_LOCK;
        if (isBehind || previous?.number !== period.previous?.number) throw OVERTAKEN;
        const { drafts, figures } = this.handle(till, asked);
        return {
          drafts,
          // The closing itself cannot be the stored reply, which its seal covers.
          reply: () => String((previous?.number ?? 0) + 1),
          record: async (_session, last) => {
            const tally = period.tally.copy();
            const rest = { machineId, after: tally.lastSequence, last };
            const newest = await this.entries.page(session, rest, last - rest.after);
            for (const entry of newest) tally.add(entry);
            const whole = { ...period, machine, tally };
            made = await this.record(session, order, whole, {
              ...figures,
              day: asked.day,
              atMs: newest.at(-1)!.atMs,
            });
          },
        };
      },
    });
    const isNew = booking.entries.length > 0;
    const closing = isNew
      ? made!
      : await this.unitOfWork.read((session) =>
          this.closings.get(session, machineId, Number(booking.reply)),
        );
    // The lane may have come from another store, whose closings stay there.
    if (!isNew && !reaches(order.caller, closing.store))
      throw forbidden('That closing is not in one of your stores.');
    const { number, day, seal } = closing;
    if (isNew)
      this.logger.info({ machine: machineId, number, day, seal, by: order.by }, 'closing sealed');
    return { ...booking, reply: JSON.stringify(toClosingDto(closing)) };
  }

  private handle(before: Till, { counted, takings, load }: ClosingRequest): Handling {
    let till = before;
    const drafts: Draft[] = [];
    const add = (draft: Draft): void => {
      drafts.push(draft);
      till = tillAfter(till, draft);
    };
    const counts = counted.map(({ place, ...cash }): Count => {
      const { currency, pieces } = cash;
      const expected = ascending(this.clerk.piecesAt(till, currency, place));
      add(this.clerk.count(till, cash, place));
      return { place, currency, expected, counted: ascending(pieces) };
    });
    for (const cash of takings) add(this.clerk.withdraw(till, cash));
    for (const cash of load) add(this.clerk.load(till, cash));
    const linesOf = (moved: Cash[]): CashLine[] =>
      moved.flatMap((cash) => toLines(holdingsOf(cash)));
    return {
      drafts: drafts.length > 0 ? drafts : [NOTHING],
      figures: {
        counts,
        takings: linesOf(takings),
        load: linesOf(load),
        stock: toLines(till.held),
      },
    };
  }

  private async record(
    session: Session,
    { by, caller, note }: ClosingOrder,
    period: OpenPeriod,
    { day: askedDay, atMs, ...handled }: Handling['figures'] & { day?: string; atMs: number },
  ): Promise<Closing> {
    const { machine, previous, firstSequence, tally } = period;
    const [day, store, open] = await Promise.all([
      this.periods.dayOf(session, period, askedDay),
      machine.store === null ? null : this.stores.get(session, machine.store),
      this.differences.countByMachine(session, [machine.id]),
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
      store: machine.store,
      day,
      atMs,
      firstSequence,
      lastSequence: tally.lastSequence,
      needsApproval: needsApproval(machine, figures) ? 1 : 0,
      figures: JSON.stringify(figures),
      sealVersion: SEAL_VERSION,
      previousSeal: previous?.seal ?? null,
    };
    const closing = {
      ...sealed,
      seal: tally.seal.finish(sealed),
      approvedBy: null,
      approvedAtMs: null,
      approvalNote: null,
    };
    this.closings.insert(session, closing);
    return closing;
  }
}
