import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import type { ConfigType } from '@nestjs/config';
import { isDeepStrictEqual } from 'node:util';
import type { Logger } from 'pino';
import { CurrenciesService, type StoredRate } from '../money/currencies.service.js';
import { invalidRequest } from '../platform/common/app-error.js';
import { messageOf } from '../platform/common/operator-error.js';
import { type Rate, rateToNumber } from '../platform/common/units.js';
import { moneyConfig, PERCENT_PLACES } from '../platform/config/money.config.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { EventsRepository } from '../platform/events/events.repository.js';
import { LOGGER } from '../platform/telemetry/logger.js';
import { RatesRepository } from './rates.repository.js';

const REFRESH_MS = 1000;

/** Keeps the stored rates in the CurrenciesService, so that a checkout need not ask for them. */
@Injectable()
export class RatesService implements OnModuleInit, OnModuleDestroy {
  private timer: NodeJS.Timeout | undefined;
  private refreshing: Promise<void> | undefined;
  /** Counts this instance's own changes, so that a refresh that began earlier cannot undo one. */
  private changes = 0;
  private stored = new Map<string, StoredRate>();

  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly rates: RatesRepository,
    private readonly currencies: CurrenciesService,
    private readonly events: EventsRepository,
    @Inject(moneyConfig.KEY) private readonly money: ConfigType<typeof moneyConfig>,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  async onModuleInit(): Promise<void> {
    await this.refresh();
    this.timer = setInterval(() => {
      // A failed refresh is harmless: nothing sells while the database is down.
      this.refreshing ??= this.refresh()
        .catch((error: unknown) => this.logger.debug({ cause: messageOf(error) }, 'rates not read'))
        .finally(() => (this.refreshing = undefined));
    }, REFRESH_MS).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }

  /** A null rate returns the currency to its configured rate. */
  async set(code: string, rate: Rate | null, by: string | null): Promise<void> {
    const { code: defaultCurrency } = this.currencies.default;
    this.currencies.get(code);
    if (code === defaultCurrency)
      throw invalidRequest(`${code} is the default currency, so its rate is 1.`);
    const toEventState = (stored: Rate | null): object => {
      const inForce = stored ?? this.currencies.configuredRateOf(code);
      return { rate: inForce && rateToNumber(inForce), stored: stored !== null, defaultCurrency };
    };
    const stored = await this.unitOfWork.writeUnshared('all rates', async (tx) => {
      const key = { defaultCurrency, currency: code };
      const before = await this.rates.lock(tx, key);
      this.checkChange(before ?? this.currencies.configuredRateOf(code), rate);
      if (before !== rate) await this.rates.set(tx, key, rate);
      await this.events.append(tx, by, {
        kind: 'rate',
        subject: code,
        before: toEventState(before),
        after: toEventState(rate),
      });
      return this.rates.all(tx, defaultCurrency);
    });
    this.changes++;
    this.use(stored);
  }

  /** The way back to the operator's own setting is always open. */
  private checkChange(today: Rate | null, rate: Rate | null): void {
    const { maxRateChange } = this.money;
    if (maxRateChange === undefined || today === null || rate === null) return;
    const scale = 10 ** PERCENT_PLACES;
    const change = BigInt(Math.abs(rate - today)) * BigInt(100 * scale);
    if (change <= BigInt(maxRateChange) * BigInt(today)) return;
    const values = {
      rate: rateToNumber(rate),
      today: rateToNumber(today),
      maxChange: maxRateChange / scale,
    };
    throw invalidRequest(
      `The rate ${values.rate} is more than ${values.maxChange}% from today's ${values.today}, which is all that MAX_RATE_CHANGE allows.`,
      'RATE_CHANGE_TOO_LARGE',
      values,
    );
  }

  private async refresh(): Promise<void> {
    const { changes } = this;
    const stored = await this.unitOfWork.read((tx) =>
      this.rates.all(tx, this.currencies.default.code),
    );
    if (changes === this.changes) this.use(stored);
  }

  private use(stored: Map<string, StoredRate>): void {
    if (isDeepStrictEqual(stored, this.stored)) return;
    this.stored = stored;
    this.currencies.useRates(stored);
    const rates = Object.fromEntries(
      [...stored].map(([code, { rate }]) => [code, rateToNumber(rate)]),
    );
    this.logger.info({ rates }, 'stored rates now win over the settings');
  }
}
