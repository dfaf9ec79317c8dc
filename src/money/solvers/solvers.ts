import type { SolverName } from '../../platform/config/profiles.js';
import type { ChangeSolver } from './change-solver.js';
import { EvenSolver } from './even.solver.js';
import { FewestSolver } from './fewest.solver.js';

export const SOLVERS: Record<SolverName, new () => ChangeSolver> = {
  fewest: FewestSolver,
  even: EvenSolver,
};
