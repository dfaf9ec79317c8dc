import { Inject, Injectable } from '@nestjs/common';
import type { Machine } from '../machines/machine.entity.js';
import { invalidRequest } from '../platform/common/app-error.js';
import { Calendar, DAY_MS, earlierDate } from '../platform/common/calendar.js';
import { type Settings, SETTINGS } from '../platform/config/settings.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Closing } from './closing.entity.js';
import { ClosingsRepository } from './closings.repository.js';
import type { OpenPeriod } from './open-period.js';

/** A machine without sales takes the day of a closing that its store has made within this time. */
const SAME_EVENING_MS = DAY_MS / 2;

/** Chooses a closing's business day. A day after today comes from a wrong clock, and is never followed. */
@Injectable()
export class BusinessDayService {
  readonly calendar: Calendar;

  constructor(
    private readonly closings: ClosingsRepository,
    @Inject(SETTINGS) { timeZone }: Settings,
  ) {
    this.calendar = new Calendar(timeZone);
  }

  today(): string {
    return this.calendar.dateOf(Date.now());
  }

  /** The earliest day that the closing after this one may have. */
  async lastClosedDay(tx: Transaction, previous: Closing | null): Promise<string> {
    const today = this.today();
    if (!previous || previous.day <= today) return previous?.day ?? '';
    return (await this.closings.lastUpToDay(tx, previous.machineId, today))?.day ?? '';
  }

  /** Returns the requested day if it is allowed, or else the date with the most sales. */
  async choose(
    tx: Transaction,
    { storeId }: Machine,
    { start, dates }: OpenPeriod,
    today: string,
    requested?: string,
  ): Promise<string> {
    const earliest = earlierDate(start.lastClosedDay, today);
    if (requested !== undefined) return checkDay(requested, earliest, today);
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
    const days = await this.closings.daysClosedBetween(tx, storeId, fromMs, toMs);
    return days
      .filter((day) => day <= today)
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
