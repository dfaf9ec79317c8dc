import type { Machine } from '../../machines/machine.entity.js';
import { capacityFor, dispenserOf } from '../../machines/machine.js';
import { MAX_PIECES_ADDED } from '../../money/limits.js';
import type { Pieces } from '../../money/pieces.js';
import type { ChangeSolver } from '../../money/solvers/change-solver.js';
import { chooseChange } from '../../money/solvers/choose-change.js';
import type { Amount } from '../../platform/common/units.js';
import type { Currency } from '../../platform/config/money.config.js';
import type { Visit } from './visit.js';

/** A count of pieces for each denomination, in the order of the model's denominations. */
export type Tubes = number[];

export interface ModelVisit extends Visit {
  isSale: boolean;
  filling: Tubes;
  /** The change that full tubes would pay. Undefined if this machine could never pay it. */
  ideal: Tubes | undefined;
  /** The indexes at which `filling` or `ideal` is not 0. */
  touched: number[];
}

/** A machine's tubes and past customers, in a form that is fast enough to simulate millions of visits. */
export class SalesModel {
  readonly denominations: readonly Amount[];
  /** Each tube's capacity, or the largest load if it has none. */
  readonly fullTubes: Tubes;
  private readonly capacity: Tubes;
  private readonly maxPieces: number;
  /** A cache, so that the solver is asked only once for customers who do the same thing. */
  private readonly known = new Map<string, ModelVisit>();

  constructor(
    machine: Machine,
    currency: Currency,
    private readonly solver: ChangeSolver,
  ) {
    ({ denominations: this.denominations, maxPieces: this.maxPieces } = dispenserOf(
      machine,
      currency,
    ));
    this.capacity = this.denominations.map((value) => capacityFor(machine, currency.code, value));
    this.fullTubes = this.capacity.map((most) => Math.min(most, MAX_PIECES_ADDED));
  }

  learn(visit: Visit): ModelVisit {
    const filling = this.toTubes(visit.inserted);
    const name = `${visit.kind} ${visit.due} ${filling.join()}`;
    let learnt = this.known.get(name);
    if (!learnt) {
      const ideal = this.solve(this.fullTubes, visit);
      const touched = [...filling.keys()].filter((index) => filling[index]! > 0 || ideal?.[index]);
      const { kind, inserted, due } = visit;
      this.known.set(
        name,
        (learnt = { kind, inserted, due, isSale: kind === 'sale', filling, ideal, touched }),
      );
    }
    return learnt;
  }

  /** Applies the visit to the tubes, and returns the change. Undefined if the tubes cannot pay it. */
  serve(tubes: Tubes, visit: ModelVisit): Tubes | undefined {
    const { filling, ideal, touched } = visit;
    const { ampleCount = Infinity } = this.solver;
    let isAmple = ideal !== undefined;
    for (const index of touched) {
      const level = tubes[index]!;
      tubes[index] = Math.max(level, Math.min(level + filling[index]!, this.capacity[index]!));
      if (ideal?.[index] && tubes[index] - ideal[index] < ampleCount) isAmple = false;
    }
    if (isAmple) {
      for (const index of touched) tubes[index]! -= ideal![index]!;
      return ideal;
    }
    const paid = this.solve(tubes, visit);
    paid?.forEach((count, index) => (tubes[index]! -= count));
    return paid;
  }

  toTubes(pieces: Pieces): Tubes {
    return this.denominations.map((denomination) => pieces.get(denomination) ?? 0);
  }

  toPieces(tubes: Tubes): Pieces {
    const pieces = new Map<Amount, number>();
    tubes.forEach((count, index) => count > 0 && pieces.set(this.denominations[index]!, count));
    return pieces;
  }

  private solve(tubes: Tubes, { kind, inserted, due }: Visit): Tubes | undefined {
    const preferred = kind === 'cancel' ? inserted : undefined;
    const change = chooseChange(this.solver, this.toPieces(tubes), due, this.maxPieces, preferred);
    return change && this.toTubes(change);
  }
}
