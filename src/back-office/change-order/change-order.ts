import { excessPieces, type Pieces, totalValue } from '../../money/pieces.js';
import type { Amount } from '../../platform/common/units.js';
import { meanAndSpread } from '../float-plan/margins.js';

/** The margin for uneven days is this many standard deviations of a day's drain. */
const DEVIATIONS = 3;
/** That margin may cost this share of the whole value. It adds many of a cheap coin, and few notes. */
const SPARE_VALUE_SHARE = 0.015;

/** Pieces that went from the safe to a lane. The counts are negative for pieces that came back. */
export interface Transfer {
  /** 0 is the first date of the history. */
  day: number;
  pieces: Pieces;
}

export interface ChangeOrder {
  keep: Pieces;
  order: Pieces;
  deposit: Pieces;
  daysLeft: number;
}

/** How far one day's transfers made the safe's count of one denomination fall. */
class DayDrain {
  startToEnd = 0;
  startToLowest = 0;
  highestToEnd = 0;
  /** From any moment of the day to any later one. */
  deepest = 0;

  add(count: number): void {
    this.startToEnd += count;
    this.startToLowest = Math.max(this.startToLowest, this.startToEnd);
    this.highestToEnd = Math.max(0, this.highestToEnd + count);
    this.deepest = Math.max(this.deepest, this.highestToEnd);
  }
}

/** Works out what a safe should hold from its past transfers, without the database. */
export class ChangeOrderPlanner {
  private readonly drains = new Map<Amount, DayDrain[]>();

  /** The history has `historyDays` whole days, and then today. `transfers` are in order. */
  constructor(
    transfers: Transfer[],
    private readonly historyDays: number,
  ) {
    for (const { day, pieces } of transfers) {
      for (const [denomination, count] of pieces) this.drainsOf(denomination)[day]!.add(count);
    }
  }

  plan(days: number, held: Pieces, packs: Pieces): ChangeOrder {
    const keep = this.levelFor(days);
    let daysLeft = days;
    while (daysLeft > 0 && excessPieces(this.levelFor(daysLeft), held).size > 0) daysLeft--;
    return {
      keep,
      order: inWholePacks(excessPieces(keep, held), packs, Math.ceil),
      deposit: inWholePacks(excessPieces(held, keep), packs, Math.floor),
      daysLeft,
    };
  }

  /** A stretch that is longer than the history is taken to go on at the history's pace. */
  private levelFor(days: number): Pieces {
    const knownDays = Math.min(days, this.historyDays);
    const needed = new Map<Amount, number>();
    for (const [denomination, drains] of this.drains)
      needed.set(denomination, (deepestDrain(drains, knownDays) * days) / knownDays);
    const spareValue = SPARE_VALUE_SHARE * totalValue(needed);
    const level = new Map<Amount, number>();
    for (const [denomination, count] of needed) {
      const margin =
        // A short history may have missed the busiest week.
        count / this.historyDays +
        // A piece that is seldom asked for varies the most, against its count.
        Math.sqrt(count) +
        Math.min(
          DEVIATIONS * dailyDeviation(this.drainsOf(denomination)),
          spareValue / denomination,
        );
      if (count > 0) level.set(denomination, Math.ceil(count + margin));
    }
    return level;
  }

  private drainsOf(denomination: Amount): DayDrain[] {
    if (!this.drains.has(denomination)) {
      const blank = Array.from({ length: this.historyDays + 1 }, () => new DayDrain());
      this.drains.set(denomination, blank);
    }
    return this.drains.get(denomination)!;
  }
}

/** The most that the safe has fallen within any stretch of that many days. */
function deepestDrain(drains: DayDrain[], days: number): number {
  let most = 0;
  for (let first = 0; first < drains.length; first++) {
    let belowHighest = 0;
    for (const day of drains.slice(first, first + days)) {
      most = Math.max(most, day.deepest, belowHighest + day.startToLowest);
      belowHighest = Math.max(day.highestToEnd, belowHighest + day.startToEnd);
    }
  }
  return most;
}

/** A piece that goes both ways has a small drain, but a large deviation. */
function dailyDeviation(drains: DayDrain[]): number {
  return meanAndSpread(drains.map((day) => day.startToEnd)).spread;
}

function inWholePacks(pieces: Pieces, packs: Pieces, round: (packs: number) => number): Pieces {
  const rounded = new Map<Amount, number>();
  for (const [denomination, count] of pieces) {
    const size = packs.get(denomination) ?? 1;
    const wholePacks = round(count / size);
    if (wholePacks > 0) rounded.set(denomination, wholePacks * size);
  }
  return rounded;
}
