import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { invalidRequest } from '../common/refusal.js';
import { SETTINGS, type Settings } from '../config/settings.js';
import { MAX_BODY_BYTES, RawBody } from './body.js';
import { serveSwagger, SWAGGER_PATH } from './openapi.js';
import { ProblemFilter } from './problem.filter.js';
import { parseQuery } from './queries.js';
import { RequestHooks } from './request-hooks.js';

const REQUEST_TIMEOUT_MS = 30_000;

type AppFactory = (
  adapter: FastifyAdapter,
) => NestFastifyApplication | Promise<NestFastifyApplication>;

/** Puts an application on Fastify, set up to take what clients really send. */
export async function createServer(createApp: AppFactory): Promise<NestFastifyApplication> {
  const adapter = new FastifyAdapter({
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: REQUEST_TIMEOUT_MS,
    // RequestHooks sends that 503 instead, as a problem with Retry-After.
    return503OnClosing: false,
    // RequestHooks has let the requests in flight finish by then.
    forceCloseConnections: true,
    skipMiddie: true,
    routerOptions: {
      caseSensitive: false,
      ignoreTrailingSlash: true,
      maxParamLength: MAX_BODY_BYTES,
      querystringParser: parseQuery,
    },
    rewriteUrl: ({ url = '/' }: IncomingMessage) => url.replace(/^\/api\/v1\.0\//i, '/api/v1/'),
    genReqId: requestIdOf,
    frameworkErrors: (_error: FastifyError, _request: FastifyRequest, reply: FastifyReply) =>
      problems.send(invalidRequest('The path is not a valid URL.'), reply),
    clientErrorHandler: (error: Error, socket: Socket) => problems.sendToSocket(error, socket),
  });
  const app = await createApp(adapter);
  const problems: ProblemFilter = app.get(ProblemFilter);
  const fastify = adapter.getInstance();

  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', { parseAs: 'buffer' }, (request, bytes: Buffer, done) =>
    done(null, new RawBody(bytes, request.headers['content-type'])),
  );
  app.get(RequestHooks).attach(fastify);
  allowOrigins(app, app.get<Settings>(SETTINGS).corsOrigins);
  fastify.get('/', (_request, reply) => reply.redirect(SWAGGER_PATH));
  serveSwagger(app);
  return app;
}

function requestIdOf({ headers }: IncomingMessage): string {
  const sent = headers['x-request-id'];
  return typeof sent === 'string' && /^[!-~]{1,128}$/.test(sent) ? sent : randomUUID();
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
