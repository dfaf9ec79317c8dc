import { Injectable } from '@nestjs/common';
import { LedgerReadRepository } from '../ledger/ledger-read.repository.js';
import { LedgerService } from '../ledger/ledger.service.js';
import { toCurrencySummaries } from '../ledger/totals.js';
import type { Machine } from '../machines/machine.entity.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { unavailable } from '../platform/common/app-error.js';
import { DAY_MS } from '../platform/common/calendar.js';
import type { Caller } from '../platform/common/caller.js';
import type { LongRead } from '../platform/database/long-read.js';
import type { Transaction } from '../platform/database/transaction.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { EventsRepository } from '../platform/events/events.repository.js';
import { BusinessDayService } from './business-day.service.js';
import { ClosingTally } from './closing-tally.js';
import { type CurrentClosingDto, toSalesOfDateDto } from './closing.dto.js';
import { ClosingsRepository } from './closings.repository.js';
import { DateTally } from './date-tally.js';
import { DiscrepancyTally } from './discrepancy-tally.js';
import { OpenPeriod } from './open-period.js';
import { RateTally } from './rate-tally.js';
import { RATE_HISTORY_MS } from './recent-rates.service.js';

/** How far a machine's first closing goes back at least. */
const FIRST_PERIOD_MS = 7 * DAY_MS;
/** Catching up stops when this few entries are left. They are added up under the machine's lock. */
const CAUGHT_UP = 64;
const MAX_ROUNDS = 10;
/** Bounds the entries that are added up while the machine is locked and cannot sell. */
const MAX_ENTRIES_UNDER_LOCK = 5000;
/** An attempt starts over if another closing of the machine has come first. */
const MAX_ATTEMPTS = 16;

/** Adds up an open period while its lane goes on selling. */
@Injectable()
export class OpenPeriodService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly machines: MachinesRepository,
    private readonly entries: LedgerReadRepository,
    private readonly ledger: LedgerService,
    private readonly closings: ClosingsRepository,
    private readonly events: EventsRepository,
    private readonly days: BusinessDayService,
    private readonly currencies: CurrenciesService,
  ) {}

  async current(machineId: string, longRead: LongRead): Promise<CurrentClosingDto> {
    const { machine, period } = await this.addUp(machineId, longRead, 1);
    const { sales, currencies } = period.tally.closingTotals;
    const today = this.days.today();
    return {
      day: await this.unitOfWork.read((tx) => this.days.choose(tx, machine, period, today)),
      firstSequence: period.start.firstSequence,
      lastSequence: period.tally.lastSequence,
      sales,
      currencies: toCurrencySummaries(currencies),
      days: period.dates.salesByDate(today).map(toSalesOfDateDto),
    };
  }

  /**
   * Adds up the open period, and then runs `work` in a transaction that holds the machine's lock.
   * Adding up can take minutes, so `work` gets the caller with the rights that they have by then.
   */
  async addUpAndLock<T>(
    machineId: string,
    caller: Caller,
    longRead: LongRead,
    work: (tx: Transaction, period: OpenPeriod, caller: Caller) => Promise<T>,
  ): Promise<T> {
    longRead.prioritize();
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const { period } = await this.addUp(machineId, longRead, MAX_ROUNDS);
      const callerNow = (await caller.authorizeAgain?.()) ?? caller;
      const addedUpTo = period.tally.lastSequence;
      const outcome = await this.unitOfWork.writeUnshared(machineId, async (tx) => {
        // If the transaction is run again, the period may hold entries that were rolled back.
        if (period.tally.lastSequence !== addedUpTo) return undefined;
        if (await this.lockAndFindOutdated(tx, machineId, period)) return undefined;
        return { result: await work(tx, period, callerNow) };
      });
      if (outcome) return outcome.result;
    }
    throw unavailable('The machine is too busy to be closed just now.');
  }

  private async lockAndFindOutdated(
    tx: Transaction,
    machineId: string,
    { start, tally }: OpenPeriod,
  ): Promise<boolean> {
    const [{ lastSequence }, previous] = await Promise.all([
      this.machines.lock(tx, machineId),
      this.closings.last(tx, machineId),
    ]);
    return (
      lastSequence - tally.lastSequence > MAX_ENTRIES_UNDER_LOCK ||
      previous?.number !== start.previous?.number
    );
  }

  /** Each round adds the entries that were booked during the one before. */
  private async addUp(
    machineId: string,
    longRead: LongRead,
    rounds: number,
  ): Promise<{ machine: Machine; period: OpenPeriod }> {
    const { machine, period } = await this.unitOfWork.read((tx) => this.begin(tx, machineId));
    let last = machine.lastSequence;
    for (let round = 1; ; round++) {
      const range = { machineId, after: period.tally.lastSequence, last };
      for await (const slice of this.ledger.slices(range, longRead))
        for (const entry of slice) period.add(entry);
      if (round === rounds) break;
      last = (await this.unitOfWork.read((tx) => this.machines.get(tx, machineId))).lastSequence;
      if (last - period.tally.lastSequence <= CAUGHT_UP) break;
    }
    return { machine, period };
  }

  private async begin(
    tx: Transaction,
    machineId: string,
  ): Promise<{ machine: Machine; period: OpenPeriod }> {
    const [machine, previous] = await Promise.all([
      this.machines.get(tx, machineId),
      this.closings.last(tx, machineId),
    ]);
    const before = previous?.lastSequence ?? (await this.beforeFirstPeriod(tx, machine));
    const opening = (await this.entries.get(tx, machineId, before))?.balances ?? {};
    const closedDays = await this.days.closedDays(tx, previous);
    const period = new OpenPeriod(
      { previous, ...closedDays, firstSequence: before + 1 },
      new ClosingTally(before, opening, this.currencies.default.code),
      new DateTally(this.days.calendar, closedDays.lastClosedDay),
      new DiscrepancyTally(),
      new RateTally(Date.now() - RATE_HISTORY_MS),
    );
    return { machine, period };
  }

  /**
   * A first closing covers all that happened in the machine's store, however old. Otherwise a loss
   * there would be on no sheet, and the store's journal would lack one side of a transfer.
   */
  private async beforeFirstPeriod(tx: Transaction, machine: Machine): Promise<number> {
    const joined = await this.beforeJoiningStore(tx, machine);
    const { sequence } = await this.entries.positionAt(tx, machine, Date.now() - FIRST_PERIOD_MS);
    const transfer = await this.entries.nextTransfer(tx, machine.id, 0);
    return Math.min(sequence, joined, (transfer ?? Infinity) - 1);
  }

  private async beforeJoiningStore(tx: Transaction, machine: Machine): Promise<number> {
    if (machine.storeId === null) return Infinity;
    if (machine.joinedAfterSequence !== null) return machine.joinedAfterSequence;
    const joinedAtMs = (await this.events.lastChangeOfStoreAtMs(tx, machine.id)) ?? 0;
    return (await this.entries.positionAt(tx, machine, joinedAtMs)).sequence;
  }
}
