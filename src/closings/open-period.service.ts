import { Inject, Injectable } from '@nestjs/common';
import { LedgerReadRepository } from '../ledger/ledger-read.repository.js';
import { LedgerService } from '../ledger/ledger.service.js';
import { toCurrencySummaries } from '../ledger/totals.js';
import type { Machine } from '../machines/machine.entity.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { invalidRequest } from '../platform/common/app-error.js';
import { Calendar } from '../platform/common/calendar.js';
import { type Settings, SETTINGS } from '../platform/config/settings.js';
import { LongRead } from '../platform/database/long-read.js';
import type { Transaction } from '../platform/database/transaction.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { ClosingTally } from './closing-tally.js';
import { CurrentClosingDto } from './closing.dto.js';
import type { Closing } from './closing.entity.js';
import { ClosingsRepository } from './closings.repository.js';

const HOUR_MS = 3_600_000;
/** How far a machine's first closing goes back. */
const FIRST_PERIOD_MS = 7 * 24 * HOUR_MS;
/** A machine without sales takes the day of a closing that its store has made within this time. */
const SAME_EVENING_MS = 12 * HOUR_MS;
/** Catching up stops when this few entries are left. They are added up under the machine's lock. */
const CAUGHT_UP = 64;
const MAX_ROUNDS = 10;

/** A machine's entries since its last closing. */
export interface OpenPeriod {
  machine: Machine;
  previous: Closing | null;
  firstSequence: number;
  tally: ClosingTally;
}

/** Adds up an open period while its lane goes on selling. */
@Injectable()
export class OpenPeriodService {
  private readonly calendar: Calendar;

  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly machines: MachinesRepository,
    private readonly entries: LedgerReadRepository,
    private readonly ledger: LedgerService,
    private readonly closings: ClosingsRepository,
    private readonly currencies: CurrenciesService,
    @Inject(SETTINGS) { timeZone }: Settings,
  ) {
    this.calendar = new Calendar(timeZone);
  }

  async current(machineId: string, longRead: LongRead): Promise<CurrentClosingDto> {
    const period = await this.begin(machineId);
    await this.catchUp(period, longRead, 1);
    const { sales, currencies } = period.tally.closingTotals;
    return {
      day: await this.unitOfWork.read((tx) => this.dayOf(tx, period)),
      firstSequence: period.firstSequence,
      lastSequence: period.tally.lastSequence,
      sales,
      currencies: toCurrencySummaries(currencies),
    };
  }

  /** Finds where the open period begins. Its tally is still empty. */
  begin(machineId: string): Promise<OpenPeriod> {
    return this.unitOfWork.read(async (tx) => {
      const [machine, previous] = await Promise.all([
        this.machines.get(tx, machineId),
        this.closings.last(tx, machineId),
      ]);
      const before = previous?.lastSequence ?? (await this.beforeFirstPeriod(tx, machine));
      const opening = (await this.entries.get(tx, machineId, before))?.balances ?? {};
      const tally = new ClosingTally(before, opening, this.currencies.default.code, this.calendar);
      return { machine, previous, firstSequence: before + 1, tally };
    });
  }

  /** Adds the period's entries to its tally. Each round adds those that were booked during the last one. */
  async catchUp(
    { machine, tally }: OpenPeriod,
    longRead: LongRead,
    rounds = MAX_ROUNDS,
  ): Promise<void> {
    let last = machine.lastSequence;
    for (let round = 1; ; round++) {
      const range = { machineId: machine.id, after: tally.lastSequence, last };
      for await (const slice of this.ledger.slices(range, longRead))
        for (const entry of slice) tally.add(entry);
      if (round === rounds) return;
      last = (await this.unitOfWork.read((tx) => this.machines.get(tx, machine.id))).lastSequence;
      if (last - tally.lastSequence <= CAUGHT_UP) return;
    }
  }

  /** Returns the business day: the requested one if it is allowed, or else the date with the most sales. */
  async dayOf(
    tx: Transaction,
    { machine, previous, tally }: OpenPeriod,
    requested?: string,
  ): Promise<string> {
    const today = this.calendar.dateOf(Date.now());
    const earliest = previous?.day ?? '';
    if (requested !== undefined) {
      if (requested > today)
        throw invalidRequest(
          `day ${requested} lies in the future: today is ${today}.`,
          'DAY_IN_FUTURE',
          { day: requested, today },
        );
      if (requested < earliest)
        throw invalidRequest(
          `day ${requested} lies before that of the last closing, ${earliest}.`,
          'DAY_BEFORE_LAST_CLOSING',
          { day: requested, earliest },
        );
      return requested;
    }
    let day = tally.busiestDate;
    if (day === undefined && machine.storeId !== null) {
      day = await this.closings.latestDaySince(tx, machine.storeId, Date.now() - SAME_EVENING_MS);
    }
    day ??= today;
    return day < earliest ? earliest : day;
  }

  /**
   * A first closing covers every transfer, however old, or the store's journal would lack one side of
   * it.
   */
  private async beforeFirstPeriod(tx: Transaction, machine: Machine): Promise<number> {
    const { sequence } = await this.entries.positionAt(tx, machine, Date.now() - FIRST_PERIOD_MS);
    const transfer = await this.entries.nextTransfer(tx, machine.id, 0);
    return Math.min(sequence, (transfer ?? Infinity) - 1);
  }
}
