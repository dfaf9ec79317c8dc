import { Inject, Injectable } from '@nestjs/common';
import { Readable } from 'node:stream';
import type { Logger } from 'pino';
import { DEFAULT_MACHINE } from '../../platform/common/machine-id.js';
import { messageOf } from '../../platform/common/operator-error.js';
import { Refusal } from '../../platform/common/refusal.js';
import { UnitOfWork } from '../../platform/database/unit-of-work.js';
import { FleetService } from '../../setup/fleet.service.js';
import { CurrenciesService } from '../../money/currencies.service.js';
import { TillService } from '../../stock/till.service.js';
import { LOGGER } from '../../platform/telemetry/logger.js';
import { Metrics } from '../../platform/telemetry/metrics.js';
import { fleetGauges, gaugeHead } from './fleet-gauges.js';

const UP = 'checkout_database_up';

@Injectable()
export class MonitoringService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly metrics: Metrics,
    private readonly fleet: FleetService,
    private readonly tills: TillService,
    private readonly currencies: CurrenciesService,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  async checkDatabase(): Promise<{ status: 'ok' }> {
    await this.tills.inspect(DEFAULT_MACHINE);
    return { status: 'ok' };
  }

  /** The stock is read at each scrape, so every instance reports the same. */
  async scrape(): Promise<Readable> {
    const up = await this.checkDatabase().catch((error: unknown) => {
      // The counters matter most during an outage, so they are still served.
      if (!(error instanceof Refusal)) throw error;
    });
    // A later failure breaks the reply, since a part of the fleet would read as cash that has gone.
    return Readable.from(this.lines(!!up)).on('error', (error) =>
      this.logger.error({ cause: messageOf(error.cause ?? error) }, 'scrape broken off'),
    );
  }

  private async *lines(up: boolean): AsyncGenerator<string> {
    yield await this.metrics.registry.metrics();
    yield `${gaugeHead(UP, 'Whether the stock could be read for this scrape.')}${UP} ${up ? 1 : 0}\n`;
    if (up) yield* fleetGauges(this.fleet.walk(), this.currencies.default, this.unitOfWork.pacer());
  }
}
