import type { ModuleMetadata, Type } from '@nestjs/common';
import type { ChangeSolver } from './money/solvers/change-solver.js';

/** What a program may add to the service. Everything else comes from the settings. */
export interface AppOptions {
  /** Takes the place of the profile's solver. It can inject what the `imports` export. */
  changeSolver?: Type<ChangeSolver>;
  /** Further Nest modules. Their routes are for the operator, unless `@Access` says otherwise. */
  imports?: ModuleMetadata['imports'];
}
