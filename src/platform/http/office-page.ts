import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { createRequire } from 'node:module';
import { join } from 'node:path';

export const OFFICE_PATH = '/office/';

/** Found by the package's name, since this file runs from dist/, and under Jest from src/. */
const PACKAGE_JSON = createRequire(import.meta.url).resolve('self-service-checkout/package.json');

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Serves the built files. They hold no data, so they need no key; the page asks the API as any client does. */
export function serveOffice(fastify: FastifyInstance): void {
  void fastify.register(async (office) => {
    office.addHook('onRequest', (_request, reply, done) => {
      void reply
        .header('content-security-policy', POLICY)
        .header('x-content-type-options', 'nosniff');
      done();
    });
    await office.register(fastifyStatic, {
      root: join(PACKAGE_JSON, '../dist/office'),
      prefix: OFFICE_PATH,
      preCompressed: true,
      index: false,
    });
    // The page's links are relative, so its own address needs the trailing slash.
    office.get('/office', (request, reply) =>
      request.url.split('?')[0]!.endsWith('/')
        ? reply.sendFile('index.html')
        : reply.redirect(`.${OFFICE_PATH}`),
    );
  });
}
