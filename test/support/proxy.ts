import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { afterTest } from './scratch.js';

const PREFIX = '/shops/7';

/** Serves the service under a path, and notes whatever is asked for outside it. */
export async function proxyTo(target: string) {
  const proxy = { url: '', strays: [], down: false, losesReplies: false, refusesWith: 0, posts: 0 };
  const server = createServer((asked, answer) => {
    if (asked.method === 'POST') proxy.posts++;
    if (proxy.refusesWith) return answer.writeHead(proxy.refusesWith).end();
    if (proxy.down) return answer.destroy();
    if (!asked.url.startsWith(`${PREFIX}/`)) {
      if (asked.url !== '/favicon.ico') proxy.strays.push(asked.url);
      return answer.writeHead(404).end();
    }
    const { method, headers } = asked;
    const passed = request(
      target + asked.url.slice(PREFIX.length),
      { method, headers },
      (reply) => {
        if (proxy.losesReplies && method === 'POST') return reply.resume() && answer.destroy();
        reply.pipe(answer.writeHead(reply.statusCode, reply.headers));
      },
    );
    asked.pipe(passed.on('error', () => answer.destroy()));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  afterTest(() => server.close().closeAllConnections());
  proxy.url = `http://127.0.0.1:${server.address().port}${PREFIX}`;
  return proxy;
}
