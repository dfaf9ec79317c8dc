import { type BeforeApplicationShutdown, Injectable } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import { unavailable } from '../common/refusal.js';
import { Metrics } from './metrics.js';
import { ProblemFilter } from './problem.filter.js';

/** What happens around every request, whether or not it finds a route. */
@Injectable()
export class RequestHooks implements BeforeApplicationShutdown {
  private closing = false;

  constructor(
    private readonly metrics: Metrics,
    private readonly problems: ProblemFilter,
  ) {}

  attach(fastify: FastifyInstance): void {
    fastify.addHook('onRequest', (_request, reply, done) => {
      if (this.closing) this.problems.send(unavailable('The service is shutting down.'), reply);
      else done();
    });
    fastify.addHook('onSend', (request, reply, _payload, done) => {
      void reply.header('x-request-id', request.id);
      // A connection kept alive would hold the server open.
      if (this.closing) void reply.header('connection', 'close');
      done();
    });
    fastify.addHook('onResponse', (request, reply, done) => {
      const route = request.routeOptions.url ?? 'unmatched';
      const labels = { method: request.method, route, status: reply.statusCode };
      this.metrics.requestDuration.observe(labels, reply.elapsedTime / 1000);
      done();
    });
  }

  beforeApplicationShutdown(): void {
    this.closing = true;
  }
}
