import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { forbidden } from '../common/app-error.js';
import type { AccessSettings } from '../config/access.config.js';
import { isLoopback } from '../config/http.config.js';
import { ProblemFilter } from './problem.filter.js';

const PAGES = /^\/(swagger|office)/;

const FOREIGN_PAGE =
  'Without OPERATOR_KEY, a page that reaches the service under another name than localhost must have its origin in CORS_ORIGINS.';
const FOREIGN_OFFICE = `The cash office cannot work under this address. ${FOREIGN_PAGE}\n`;

/** Sets which web pages may call the service, and forbids showing the service's pages in a frame. */
export function configureBrowserAccess(
  app: NestFastifyApplication,
  settings: AccessSettings,
): void {
  const { corsOrigins, operatorKey, allowAnonymous } = settings;
  const trustsLoopback = operatorKey === undefined && !allowAnonymous;
  const fastify = app.getHttpAdapter().getInstance();
  fastify.addHook('onRequest', (request, reply, done) => {
    const { origin, host = '' } = request.headers;
    const url = request.routeOptions.url ?? '';
    // Guards against DNS rebinding: any site can point its name at loopback, and become the same origin.
    if (trustsLoopback && !isLoopback(host.replace(/:\d*$/, '').replace(/^\[(.*)\]$/, '$1'))) {
      const isListed = (name: string): boolean => corsOrigins.includes(name.toLowerCase());
      if (origin !== undefined && !isListed(origin)) {
        return app.get(ProblemFilter).send(forbidden(FOREIGN_PAGE, 'ORIGIN_NOT_LISTED'), reply);
      }
      // A browser sends no Origin for the page itself, so explain here why its script will be refused.
      if (url === '/office' && !isListed(`http://${host}`) && !isListed(`https://${host}`)) {
        return void reply.code(403).type('text/plain; charset=utf-8').send(FOREIGN_OFFICE);
      }
    }
    if (PAGES.test(url)) {
      void reply
        .header('x-frame-options', 'DENY')
        .header('content-security-policy', "frame-ancestors 'none'");
    }
    done();
  });
  allowOrigins(app, corsOrigins);
}

function allowOrigins(app: NestFastifyApplication, origins: string[]): void {
  if (origins.length === 0) return;
  app.enableCors({
    origin: origins,
    methods: ['GET', 'POST', 'PUT', 'PATCH'],
    allowedHeaders: [
      'Authorization',
      'Content-Type',
      'Idempotency-Key',
      'X-Request-Id',
      'Error-Format',
    ],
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
