import { Global, Module } from '@nestjs/common';
import { APP_FILTER, APP_PIPE } from '@nestjs/core';
import { SETTINGS } from '../config/settings.js';
import { InputPipe } from './input.pipe.js';
import { createLogger, LOGGER } from './logger.js';
import { Metrics } from './metrics.js';
import { ProblemFilter } from './problem.filter.js';
import { RequestHooks } from './request-hooks.js';

@Global()
@Module({
  providers: [
    { provide: LOGGER, inject: [SETTINGS], useFactory: createLogger },
    Metrics,
    ProblemFilter,
    RequestHooks,
    { provide: APP_FILTER, useExisting: ProblemFilter },
    { provide: APP_PIPE, useClass: InputPipe },
  ],
  exports: [LOGGER, Metrics],
})
export class HttpModule {}
