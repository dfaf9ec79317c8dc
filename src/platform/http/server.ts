import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { invalidRequest } from '../common/app-error.js';
import { accessConfig } from '../config/access.config.js';
import { LOGGER } from '../telemetry/logger.js';
import { NestLogger } from '../telemetry/nest-logger.js';
import { MAX_BODY_BYTES, RawBody } from './body.js';
import { configureBrowserAccess } from './browser-access.js';
import { ClientErrorHandler } from './client-error.handler.js';
import { serveOffice } from './office-page.js';
import { serveSwagger } from './openapi.js';
import { ProblemFilter } from './problem.filter.js';
import { parseQuery } from './queries.js';
import { RequestHooks } from './request-hooks.js';
import { StreamedReplies } from './streamed-replies.js';

/**
 * The time allowed from a request's first byte to its last. Add ARRIVAL_CHECK_MS, and five seconds
 * each for the key and the booking: that keeps an attempt within the 15 seconds that the manual
 * states.
 */
const ARRIVAL_MS = 4000;
const ARRIVAL_CHECK_MS = 500;
/** Ends a connection on which nothing moves, such as an export that nobody reads. */
const IDLE_MS = 120_000;

type AppFactory = (
  adapter: FastifyAdapter,
) => NestFastifyApplication | Promise<NestFastifyApplication>;

/** Puts an application on Fastify, with the service's limits, body parser, hooks and static pages. */
export async function createServer(createApp: AppFactory): Promise<NestFastifyApplication> {
  const adapter = new FastifyAdapter({
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: ARRIVAL_MS,
    // Node reads these only when it creates the server, which is before Fastify sets requestTimeout.
    http: { headersTimeout: ARRIVAL_MS, connectionsCheckingInterval: ARRIVAL_CHECK_MS },
    connectionTimeout: IDLE_MS,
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
    clientErrorHandler: (error: Error, socket: Socket) => clientErrors.handle(error, socket),
  });
  const app = await createApp(adapter);
  app.useLogger(new NestLogger(app.get(LOGGER)));
  const problems: ProblemFilter = app.get(ProblemFilter);
  const clientErrors: ClientErrorHandler = app.get(ClientErrorHandler);
  const fastify = adapter.getInstance();

  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', { parseAs: 'buffer' }, (request, bytes: Buffer, done) =>
    done(null, new RawBody(bytes, request.headers['content-type'])),
  );
  app.get(RequestHooks).attach(fastify);
  app.get(StreamedReplies).attach(fastify);
  configureBrowserAccess(app, app.get(accessConfig.KEY));
  serveSwagger(app);
  serveOffice(fastify);
  return app;
}

function requestIdOf({ headers }: IncomingMessage): string {
  const sent = headers['x-request-id'];
  return typeof sent === 'string' && /^[!-~]{1,128}$/.test(sent) ? sent : randomUUID();
}
