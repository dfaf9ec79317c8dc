// What the package exports. Each name here is a promise to every later release.
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { Logger } from 'pino';
import { createAppFrom } from './app.factory.js';
import type { AppOptions } from './app.options.js';
import { loadSettings } from './platform/config/settings.js';
import { LOGGER } from './platform/telemetry/logger.js';

export type { AppOptions } from './app.options.js';
export { serve } from './cli/serve.js';
export type { Pieces } from './money/pieces.js';
export { CHANGE_SOLVER, type ChangeSolver } from './money/solvers/change-solver.js';
export type { Amount } from './platform/common/units.js';
export { Access } from './platform/http/access.decorator.js';

/** Creates the service from the same settings as the bin. It does not listen yet. */
export async function createApp(options: AppOptions = {}): Promise<NestFastifyApplication> {
  const settings = loadSettings();
  const app = await createAppFrom(settings, options);
  for (const warning of settings.warnings) app.get<Logger>(LOGGER).warn(warning);
  return app;
}
