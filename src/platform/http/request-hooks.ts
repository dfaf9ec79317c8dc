import { type BeforeApplicationShutdown, Injectable } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import type { ServerResponse } from 'node:http';
import { unavailable } from '../common/app-error.js';
import { Metrics } from '../telemetry/metrics.js';
import { ClientErrorHandler } from './client-error.handler.js';
import { ProblemFilter } from './problem.filter.js';

/** Gives every request its id, its duration metric and a graceful shutdown. */
@Injectable()
export class RequestHooks implements BeforeApplicationShutdown {
  private inFlight = 0;
  /** Set once the shutdown has begun. */
  private onDrained: (() => void) | undefined;

  constructor(
    private readonly metrics: Metrics,
    private readonly problems: ProblemFilter,
    private readonly clientErrors: ClientErrorHandler,
  ) {}

  attach(fastify: FastifyInstance): void {
    const finish = (): void => {
      if (--this.inFlight === 0) this.onDrained?.();
    };
    const begin = (reply: ServerResponse): void => {
      this.inFlight++;
      reply.on('close', finish);
    };
    fastify.addHook('onRequest', (request, reply, done) => {
      this.clientErrors.track(reply.raw);
      // The static files of the cash office and Swagger UI set their own cache-control.
      void reply.header('x-request-id', request.id).header('cache-control', 'no-store');
      if (this.onDrained)
        return this.problems.send(unavailable('The service is shutting down.'), reply);
      // A pipelined reply has no socket before its turn, and without a turn gets no close event.
      if (reply.raw.socket) begin(reply.raw);
      else reply.raw.once('socket', () => begin(reply.raw));
      done();
    });
    fastify.addHook('onResponse', (request, reply, done) => {
      const route = request.routeOptions.url ?? 'unmatched';
      const labels = { method: request.method, route, status: reply.statusCode };
      this.metrics.requestDuration.observe(labels, reply.elapsedTime / 1000);
      done();
    });
  }

  /**
   * Waits for the requests in flight. Fastify's own close would not wait on the second address of
   * `localhost`, and would wait on connections that are merely open.
   */
  beforeApplicationShutdown(): Promise<void> {
    return new Promise((resolve) => {
      this.onDrained = resolve;
      if (this.inFlight === 0) resolve();
    });
  }
}
