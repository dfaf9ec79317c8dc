import { Inject, Injectable } from '@nestjs/common';
import type { ConfigType } from '@nestjs/config';
import type { Machine } from '../machines/machine.entity.js';
import { invalidRequest } from '../platform/common/app-error.js';
import { Calendar, DAY_MS, earlierDate } from '../platform/common/calendar.js';
import { timeConfig } from '../platform/config/time.config.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Closing } from '../ledger/entities/closing.entity.js';
import { figuresOf } from './closing.js';
import { ClosingsRepository } from './closings.repository.js';
import type { ClosedDays, OpenPeriod } from './open-period.js';

/** A machine without sales takes the day of a closing that its store has made within this time. */
const SAME_EVENING_MS = DAY_MS / 2;

/** Chooses a closing's business day. A day after today comes from a wrong clock, and is never followed. */
@Injectable()
export class BusinessDayService {
  readonly calendar: Calendar;

  constructor(
    private readonly closings: ClosingsRepository,
    @Inject(timeConfig.KEY) { timeZone }: ConfigType<typeof timeConfig>,
  ) {
    this.calendar = new Calendar(timeZone);
  }

  today(): string {
    return this.calendar.dateOf(Date.now());
  }

  async closedDays(tx: Transaction, previous: Closing | null): Promise<ClosedDays> {
    const today = this.today();
    const last =
      previous && previous.day > today
        ? await this.closings.lastUpToDay(tx, previous.machineId, today)
        : previous;
    if (!last) return { lastClosedDay: '', lastRequestedDay: '' };
    return {
      lastClosedDay: last.day,
      lastRequestedDay: figuresOf(last).automatic?.lastRequestedDay ?? last.day,
    };
  }

  /** Returns the requested day if it is allowed, or else the date with the most sales. */
  async choose(
    tx: Transaction,
    { storeId }: Machine,
    { start, dates }: OpenPeriod,
    today: string,
    requested?: string,
  ): Promise<string> {
    if (requested !== undefined) return checkDay(requested, start.lastRequestedDay, today);
    const earliest = earlierDate(start.lastClosedDay, today);
    const day = dates.busiestDate(today) ?? (await this.dayOfStore(tx, storeId, today)) ?? today;
    return day < earliest ? earliest : day;
  }

  private async dayOfStore(
    tx: Transaction,
    storeId: string | null,
    today: string,
  ): Promise<string | undefined> {
    if (storeId === null) return undefined;
    // Another instance's clock may be a little ahead, so the time reaches both ways.
    const [fromMs, toMs] = [Date.now() - SAME_EVENING_MS, Date.now() + SAME_EVENING_MS];
    const closings = await this.closings.madeBetween(tx, storeId, fromMs, toMs);
    // A handover can be of any old day, and says nothing about the store's evening.
    return closings
      .filter((closing) => closing.day <= today && !figuresOf(closing).automatic)
      .map(({ day }) => day)
      .sort()
      .at(-1);
  }
}

function checkDay(day: string, earliest: string, today: string): string {
  if (day > today) {
    throw invalidRequest(`day ${day} lies in the future: today is ${today}.`, 'DAY_IN_FUTURE', {
      day,
      today,
    });
  }
  if (day < earliest) {
    throw invalidRequest(
      `day ${day} lies before that of the last closing, ${earliest}.`,
      'DAY_BEFORE_LAST_CLOSING',
      { day, earliest },
    );
  }
  return day;
}
