import { Injectable } from '@nestjs/common';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { ClosingsRepository } from '../../closings/closings.repository.js';
import { FleetService } from '../../fleet/fleet.service.js';
import { StoresService } from '../../fleet/stores.service.js';
import { CurrenciesService } from '../../money/currencies.service.js';
import { AppError } from '../../platform/common/app-error.js';
import { DEFAULT_MACHINE } from '../../platform/common/machine-id.js';
import { rateToNumber } from '../../platform/common/units.js';
import { LongRead } from '../../platform/database/long-read.js';
import { UnitOfWork } from '../../platform/database/unit-of-work.js';
import { Metrics } from '../../platform/telemetry/metrics.js';
import { BookingService } from '../../stock/booking/booking.service.js';
import { fleetGauges, gaugeHead, secondsSince } from './fleet-gauges.js';

const UP = 'checkout_database_up';
const RATE = 'checkout_rate';
const RATE_AGE = 'checkout_rate_age_seconds';
const PENDING = 'checkout_closings_pending';

/** A scrape holds data of the whole fleet until it ends, and more at once would finish no sooner. */
const SCRAPES_AT_ONCE = 4;

@Injectable()
export class MonitoringService {
  private readonly scrapes = new Set<Promise<unknown>>();

  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly metrics: Metrics,
    private readonly fleet: FleetService,
    private readonly stores: StoresService,
    private readonly closings: ClosingsRepository,
    private readonly bookings: BookingService,
    private readonly currencies: CurrenciesService,
  ) {}

  async checkDatabase(): Promise<{ status: 'ok' }> {
    await this.bookings.getState(DEFAULT_MACHINE);
    return { status: 'ok' };
  }

  /** The stock is read at each scrape, so every instance reports the same. */
  async scrape(longRead: LongRead): Promise<Readable> {
    longRead.reserveSlot();
    await this.takeTurn(longRead.ended!);
    const up = await this.checkDatabase().catch((error: unknown) => {
      // The counters matter most during an outage, so they are still served.
      if (!(error instanceof AppError)) throw error;
    });
    // A failure from here on breaks off the reply, since missing machines would look like missing cash.
    return Readable.from(this.lines(!!up, longRead));
  }

  private async takeTurn(ended: AbortSignal): Promise<void> {
    const end: Promise<unknown> = once(ended, 'abort').then(() => this.scrapes.delete(end));
    while (this.scrapes.size >= SCRAPES_AT_ONCE) {
      await Promise.race([end, ...this.scrapes]);
      ended.throwIfAborted();
    }
    this.scrapes.add(end);
  }

  private async *lines(up: boolean, longRead: LongRead): AsyncGenerator<string> {
    yield await this.metrics.registry.metrics();
    yield `${gaugeHead(UP, 'Whether the stock could be read for this scrape.')}${UP} ${up ? 1 : 0}\n`;
    if (!up) return;
    yield this.rateGauges();
    const pending = await this.unitOfWork.read((tx) => this.closings.pendingByStore(tx));
    yield gaugeHead(PENDING, 'Closings that wait for approval.');
    for await (const slice of this.stores.slices(longRead, null)) {
      yield slice.map(({ id }) => `${PENDING}{store="${id}"} ${pending.get(id) ?? 0}\n`).join('');
    }
    yield* fleetGauges(
      this.fleet.slices(longRead, { stores: null }),
      this.currencies.default,
      longRead,
    );
  }

  private rateGauges(): string {
    let rates = gaugeHead(RATE, "A foreign currency's value in the default currency.");
    let ages = gaugeHead(RATE_AGE, 'Of a rate that was set through the API.');
    for (const { code, rate, setAtMs } of this.currencies.all) {
      if (rate === null || code === this.currencies.default.code) continue;
      rates += `${RATE}{currency="${code}"} ${rateToNumber(rate)}\n`;
      if (setAtMs) ages += `${RATE_AGE}{currency="${code}"} ${secondsSince(setAtMs)}\n`;
    }
    return rates + ages;
  }
}
