import { Global, Module, type Type } from '@nestjs/common';
import type { ConfigType } from '@nestjs/config';
import { moneyConfig } from '../../platform/config/money.config.js';
import type { SolverName } from '../../platform/config/profiles.js';
import { CHANGE_SOLVER, type ChangeSolver } from './change-solver.js';
import { EvenSolver } from './even.solver.js';
import { FewestSolver } from './fewest.solver.js';

export const SOLVERS: Record<SolverName, Type<ChangeSolver>> = {
  fewest: FewestSolver,
  even: EvenSolver,
};

/** The token of a solver from outside the package, if there is one. */
export const CUSTOM_SOLVER = Symbol('CUSTOM_SOLVER');

/** Binds CHANGE_SOLVER. It is global, so that a module from outside can inject that token too. */
@Global()
@Module({
  providers: [
    ...Object.values(SOLVERS),
    {
      provide: CHANGE_SOLVER,
      inject: [
        moneyConfig.KEY,
        { token: CUSTOM_SOLVER, optional: true },
        ...Object.values(SOLVERS),
      ],
      useFactory: (
        money: ConfigType<typeof moneyConfig>,
        custom: ChangeSolver | undefined,
        ...builtIn: ChangeSolver[]
      ) => custom ?? builtIn.find((solver) => solver instanceof SOLVERS[money.solver]),
    },
  ],
  exports: [CHANGE_SOLVER],
})
export class SolversModule {}
