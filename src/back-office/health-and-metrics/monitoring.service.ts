import { Injectable } from '@nestjs/common';
import { Readable } from 'node:stream';
import { CurrenciesService } from '../../money/currencies.service.js';
import { DEFAULT_MACHINE } from '../../platform/common/machine-id.js';
import { Refusal } from '../../platform/common/refusal.js';
import { LongRead } from '../../platform/database/long-read.js';
import { UnitOfWork } from '../../platform/database/unit-of-work.js';
import { Metrics } from '../../platform/telemetry/metrics.js';
import { FleetService } from '../../setup/fleet.service.js';
import { TillService } from '../../stock/till.service.js';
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
  ) {}

  async checkDatabase(): Promise<{ status: 'ok' }> {
    await this.tills.inspect(DEFAULT_MACHINE);
    return { status: 'ok' };
  }

  /** The stock is read at each scrape, so every instance reports the same. */
  async scrape(ended: AbortSignal): Promise<Readable> {
    const reading = this.unitOfWork.longRead(ended).admit();
    const up = await this.checkDatabase().catch((error: unknown) => {
      // The counters matter most during an outage, so they are still served.
      if (!(error instanceof Refusal)) throw error;
    });
    // A later failure breaks the reply, since a part of the fleet would read as cash that has gone.
    return Readable.from(this.lines(!!up, reading));
  }

  private async *lines(up: boolean, reading: LongRead): AsyncGenerator<string> {
    yield await this.metrics.registry.metrics();
    yield `${gaugeHead(UP, 'Whether the stock could be read for this scrape.')}${UP} ${up ? 1 : 0}\n`;
    if (up) yield* fleetGauges(this.fleet.walk(reading), this.currencies.default, reading);
  }
}
