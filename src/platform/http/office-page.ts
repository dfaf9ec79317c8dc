import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { fileURLToPath } from 'node:url';

export const OFFICE_PATH = '/office/';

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
      root: fileURLToPath(new URL('../../../office', import.meta.url)),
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
