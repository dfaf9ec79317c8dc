// This folder imports nothing of the service's, so that it can judge the service's books.

/** From a denomination in forints to a count above 0. */
export type Counts = Record<string, number>;

const DENOMINATIONS = [20000, 10000, 5000, 2000, 1000, 500, 200, 100, 50, 20, 10, 5];
const SMALLEST_NOTE = 500;
const CASHBOX_PIECES = { high: 400, full: 500 };

export class PowerCut extends Error {}

/** The chances of what goes wrong, each time that it can. */
export interface Mishaps {
  wornNote: number;
  jam: number;
  wrongTube: number;
  /** That a jam leaves its tube stuck until a clerk comes. */
  stuckTube: number;
  powerCut: number;
}

export function worth(pieces: Counts): number {
  return Object.entries(pieces).reduce((sum, [value, count]) => sum + Number(value) * count, 0);
}

export function plus(pieces: Counts, more: Counts, sign = 1): Counts {
  const sum = { ...pieces };
  for (const [value, count] of Object.entries(more)) sum[value] = (sum[value] ?? 0) + sign * count;
  return Object.fromEntries(Object.entries(sum).filter(([, count]) => count !== 0));
}

export function isSame(pieces: Counts, others: Counts): boolean {
  return Object.keys(plus(pieces, others, -1)).length === 0;
}

/** As much of the amount as taking the largest piece first can pay. */
export function largestFirst(amount: number, supply?: Counts): Counts {
  const pieces: Counts = {};
  let rest = amount;
  for (const value of DENOMINATIONS) {
    const count = Math.min(Math.floor(rest / value), supply ? (supply[value] ?? 0) : Infinity);
    if (count > 0) pieces[value] = count;
    rest -= Math.max(count, 0) * value;
  }
  return pieces;
}

/** Lehmer's generator: numbers from 0 up to 1. */
export function dice(seed: number): () => number {
  let state = 1 + (Math.imul(seed + 1, 0x2545f491) >>> 2);
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** A cash recycler with a cashbox. Like a real one, it tells what it paid only by its level counters. */
export class PretendDevice {
  recycler: Counts = {};
  cashbox: Counts = {};
  /** They lie in the cashbox too. */
  euros: Counts = {};
  /** It still takes pieces in, but pays none. */
  stuckTube: number | undefined;

  constructor(
    /** A denomination that is not listed always goes to the cashbox. */
    readonly capacity: Counts,
    private readonly roll: () => number,
    public mishaps: Mishaps,
  ) {}

  get cashboxLevel(): 'ok' | 'high' | 'full' {
    const { length } = oneByOne(this.cashbox);
    return length >= CASHBOX_PIECES.full ? 'full' : length >= CASHBOX_PIECES.high ? 'high' : 'ok';
  }

  /** Says which pieces it stacked, and whether that was for wear and not for lack of room. */
  accept(pieces: Counts, fromBank = false): { stacked: Counts; worn: boolean } {
    let [stacked, worn]: [Counts, boolean] = [{}, false];
    for (const value of oneByOne(pieces)) {
      const isWorn = !fromBank && value >= SMALLEST_NOTE && this.roll() < this.mishaps.wornNote;
      worn ||= isWorn;
      if (isWorn || (this.recycler[value] ?? 0) >= (this.capacity[value] ?? 0)) {
        stacked = plus(stacked, { [value]: 1 });
      } else {
        this.recycler = plus(this.recycler, { [value]: 1 });
      }
    }
    this.cashbox = plus(this.cashbox, stacked);
    return { stacked, worn };
  }

  /** May stop part-way, or draw a piece from the wrong tube. Throws a PowerCut, and on an order that it cannot fill. */
  dispense(ordered: Counts): void {
    if (Object.values(plus(this.payable, ordered, -1)).some((count) => count < 0)) {
      throw new Error(`Ordered ${JSON.stringify(ordered)} from ${JSON.stringify(this.payable)}.`);
    }
    const pieces = oneByOne(ordered);
    const losesPower = this.roll() < this.mishaps.powerCut;
    const jams = !losesPower && this.roll() < this.mishaps.jam;
    const paid = losesPower || jams ? Math.floor(this.roll() * pieces.length) : pieces.length;
    for (const meant of pieces.slice(0, paid)) {
      const slip = this.roll() < this.mishaps.wrongTube ? (this.roll() < 0.5 ? -1 : 1) : 0;
      const value = DENOMINATIONS[DENOMINATIONS.indexOf(meant) + slip] ?? meant;
      if (this.payable[value]) this.recycler = plus(this.recycler, { [value]: 1 }, -1);
    }
    if (jams && this.roll() < this.mishaps.stuckTube) this.stuckTube ??= pieces[paid];
    if (losesPower) throw new PowerCut('power cut while paying');
  }

  /** Picks the pieces itself, and pays less when it finds no more. */
  pay(amount: number): void {
    this.dispense(largestFirst(amount, this.payable));
  }

  private get payable(): Counts {
    return Object.fromEntries(
      Object.entries(this.recycler).filter(([value]) => Number(value) !== this.stuckTube),
    );
  }
}

export function oneByOne(pieces: Counts): number[] {
  return DENOMINATIONS.flatMap((value) => Array<number>(pieces[value] ?? 0).fill(value));
}
