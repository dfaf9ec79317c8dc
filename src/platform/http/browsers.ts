import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { isLoopback } from '../common/loopback.js';
import { Refusal } from '../common/refusal.js';
import type { Settings } from '../config/settings.js';
import { ProblemFilter } from './problem.filter.js';

const PAGES = /^\/(swagger|office)/;

/** Says which pages may call the service, and that no page may frame ours. */
export function admitBrowsers(app: NestFastifyApplication, settings: Settings): void {
  const { corsOrigins, operatorKey, allowAnonymous } = settings;
  const trustsLoopback = operatorKey === undefined && !allowAnonymous;
  const fastify = app.getHttpAdapter().getInstance();
  fastify.addHook('onRequest', (request, reply, done) => {
    const { origin, host = '' } = request.headers;
    // Any site can point its own name at loopback, and then counts as the same origin.
    if (trustsLoopback && origin !== undefined && !corsOrigins.includes(origin.toLowerCase())) {
      if (!isLoopback(host.replace(/:\d*$/, '').replace(/^\[(.*)\]$/, '$1'))) {
        return app.get(ProblemFilter).send(foreignPage(), reply);
      }
    }
    if (PAGES.test(request.routeOptions.url ?? '')) {
      void reply
        .header('x-frame-options', 'DENY')
        .header('content-security-policy', "frame-ancestors 'none'");
    }
    done();
  });
  allowOrigins(app, corsOrigins);
}

function foreignPage(): Refusal {
  return new Refusal(
    'FORBIDDEN',
    'Without OPERATOR_KEY, a page that reaches the service under another name than localhost must have its origin in CORS_ORIGINS.',
  );
}

function allowOrigins(app: NestFastifyApplication, origins: string[]): void {
  if (origins.length === 0) return;
  app.enableCors({
    origin: origins,
    methods: ['GET', 'POST', 'PUT'],
    allowedHeaders: ['Authorization', 'Content-Type', 'Idempotency-Key', 'X-Request-Id'],
    exposedHeaders: [
      'Ledger-Sequence',
      'Idempotent-Replayed',
      'Retry-After',
      'X-Request-Id',
      'Content-Disposition',
    ],
    strictPreflight: false,
    maxAge: 600,
  });
}
