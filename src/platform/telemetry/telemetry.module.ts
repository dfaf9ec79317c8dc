import { Global, Module } from '@nestjs/common';
import { logConfig } from '../config/log.config.js';
import { createLogger, LOGGER } from './logger.js';
import { Metrics } from './metrics.js';

@Global()
@Module({
  providers: [{ provide: LOGGER, inject: [logConfig.KEY], useFactory: createLogger }, Metrics],
  exports: [LOGGER, Metrics],
})
export class TelemetryModule {}
