import { Global, Module } from '@nestjs/common';
import { SETTINGS } from '../config/settings.js';
import { createLogger, LOGGER } from './logger.js';
import { Metrics } from './metrics.js';

@Global()
@Module({
  providers: [{ provide: LOGGER, inject: [SETTINGS], useFactory: createLogger }, Metrics],
  exports: [LOGGER, Metrics],
})
export class TelemetryModule {}
