import {
  type CallHandler,
  type ExecutionContext,
  Inject,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { Logger } from 'pino';
import { map, type Observable } from 'rxjs';
import { type Entry, ENTRY_KINDS } from '../../ledger/entry.js';
import type { Holdings } from '../../money/holdings.js';
import { totalValue } from '../../money/pieces.js';
import { toMajor } from '../../platform/common/units.js';
import { LOGGER } from '../../platform/telemetry/logger.js';
import { Metrics } from '../../platform/telemetry/metrics.js';
import type { BookingResult } from './booking.js';

/** Turns a committed booking into its reply, headers, log line and count. */
@Injectable()
export class BookingInterceptor implements NestInterceptor<BookingResult, string> {
  /** By machine: the time of its last entry, when the clock was last reported to be behind that. */
  private readonly clockWarnings = new Map<string, number>();

  constructor(
    @Inject(LOGGER) private readonly logger: Logger,
    private readonly metrics: Metrics,
  ) {
    // Prometheus sees no increase in a series that first appears at 1.
    for (const kind of ENTRY_KINDS) metrics.countEntries(kind, 0);
  }

  intercept(context: ExecutionContext, next: CallHandler<BookingResult>): Observable<string> {
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    return next.handle().pipe(map((booking) => this.present(booking, reply)));
  }

  private present(booking: BookingResult, reply: FastifyReply): string {
    const { sequence, entries } = booking;
    const isReplay = sequence !== undefined && entries.length === 0;
    void reply.type('application/json; charset=utf-8');
    if (sequence !== undefined) void reply.header('ledger-sequence', sequence);
    if (isReplay) void reply.header('idempotent-replayed', 'true');
    // The reply leaves before the next tick, so the customer does not wait for the log.
    process.nextTick(() => {
      const requestId = reply.request.id;
      if (isReplay)
        this.logger.info({ requestId, machine: booking.machineId, sequence }, 'reply replayed');
      for (const entry of entries) this.record(entry, requestId);
    });
    return booking.reply;
  }

  private record(entry: Entry, requestId: string): void {
    const { machineId: machine, sequence, kind, owed, refersTo, reverses } = entry;
    this.metrics.countEntries(kind, 1);
    this.warnOfClock(entry);
    this.logger.info(
      {
        requestId,
        machine,
        sequence,
        kind,
        in: describe(entry.in),
        out: describe(entry.out),
        owed: owed ? toMajor(owed) : undefined,
        refersTo,
        reverses,
        by: entry.by ?? undefined,
      },
      'cash moved',
    );
  }

  private warnOfClock({ machineId: machine, atMs, clockMs }: Entry): void {
    if (clockMs === undefined || this.clockWarnings.get(machine) === atMs) return;
    this.clockWarnings.set(machine, atMs);
    this.logger.warn(
      { machine, lastEntryAt: new Date(atMs).toISOString() },
      "the clock is behind the machine's last entry",
    );
  }
}

/** The log has only the value in each currency, since the pieces are in the ledger. */
function describe(moved: Holdings): Record<string, number> {
  const values: Record<string, number> = {};
  for (const [currency, pieces] of moved) values[currency] = toMajor(totalValue(pieces));
  return values;
}
