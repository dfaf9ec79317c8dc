import { Injectable } from '@nestjs/common';
import { Counter, Histogram, Registry } from 'prom-client';
import { ERROR_CODES } from '../common/app-error.js';

/** This instance's counters. Every label value comes from a fixed or validated set. */
@Injectable()
export class Metrics {
  readonly registry = new Registry();

  readonly requestDuration = new Histogram({
    name: 'http_request_duration_seconds',
    help: 'Time from a request to the end of its reply.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5],
    registers: [this.registry],
  });

  private readonly sales = new Counter({
    name: 'checkout_sales_total',
    help: 'Sales that this instance has booked, without replays.',
    registers: [this.registry],
  });

  private readonly otherEntries = new Counter({
    name: 'checkout_other_entries_total',
    help: 'Entries other than sales that this instance has booked.',
    labelNames: ['kind'],
    registers: [this.registry],
  });

  readonly refusals = new Counter({
    name: 'checkout_refusals_total',
    help: 'Requests that this instance has refused.',
    labelNames: ['code'],
    registers: [this.registry],
  });

  constructor() {
    // Prometheus sees no increase in a series that first appears at 1.
    for (const code of ERROR_CODES) this.refusals.inc({ code }, 0);
  }

  countEntries(kind: string, count: number): void {
    if (kind === 'sale') this.sales.inc(count);
    else this.otherEntries.inc({ kind }, count);
  }
}
