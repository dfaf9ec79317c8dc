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
import { LOGGER } from '../http/logger.js';
import { Metrics } from '../http/metrics.js';
import { holdingsToJson } from '../money/holdings.js';
import type { PiecesJson } from '../money/pieces.js';
import type { Booking } from './entry.js';

/** Turns a committed booking into its reply, headers, log line and count. */
@Injectable()
export class BookingInterceptor implements NestInterceptor<Booking, PiecesJson> {
  constructor(
    @Inject(LOGGER) private readonly logger: Logger,
    private readonly metrics: Metrics,
  ) {}

  intercept(context: ExecutionContext, next: CallHandler<Booking>): Observable<PiecesJson> {
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    return next.handle().pipe(map((booking) => this.present(booking, reply)));
  }

  private present(
    { machineId: machine, sequence, entry, reply: body }: Booking,
    reply: FastifyReply,
  ): PiecesJson {
    const requestId = reply.request.id;
    void reply.header('ledger-sequence', sequence);
    if (entry) {
      const { kind } = entry;
      if (kind === 'sale') this.metrics.sales.inc();
      this.logger.info(
        {
          requestId,
          machine,
          sequence,
          kind,
          in: holdingsToJson(entry.in),
          out: holdingsToJson(entry.out),
        },
        'cash moved',
      );
    } else {
      void reply.header('idempotent-replayed', 'true');
      this.logger.info({ requestId, machine, sequence }, 'reply replayed');
    }
    return body;
  }
}
