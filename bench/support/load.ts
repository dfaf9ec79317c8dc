import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { median } from './report.js';

export interface Load {
  url: string;
  clients: number;
  seconds: number;
  /** The whole text of the next request, or undefined to stop early. */
  request: () => string | undefined;
}

export interface LoadResult {
  /** Of the replies with status 200. */
  perSecond: number;
  latenciesMs: Map<number, number[]>;
}

/**
 * Each client sends its next request when the last is answered. It speaks HTTP on a bare socket:
 * a general client would be slower than /health/live, and so would flatter every ratio to it.
 */
export async function runLoad({ url, clients, seconds, request }: Load): Promise<LoadResult> {
  const latenciesMs = new Map<number, number[]>();
  const sockets: Socket[] = [];
  while (sockets.length < clients) {
    const socket = connect({ host: '127.0.0.1', port: Number(new URL(url).port), noDelay: true });
    await once(socket, 'connect');
    sockets.push(socket);
  }
  const startMs = performance.now();
  const endMs = startMs + 1000 * seconds;

  const client = (socket: Socket): Promise<void> =>
    new Promise((resolve, reject) => {
      let sentMs = 0;
      let received = '';
      const send = (): void => {
        sentMs = performance.now();
        const next = sentMs < endMs && request();
        if (next) socket.write(next);
        else socket.end();
      };
      socket.setEncoding('latin1').setTimeout(30_000, () => socket.destroy(new Error('No reply.')));
      socket.on('error', reject).on('close', () => resolve());
      socket.on('data', (chunk: string) => {
        received += chunk;
        const bodyAt = received.indexOf('\r\n\r\n') + 4;
        const length = Number(/content-length: (\d+)/.exec(received)?.[1]);
        if (bodyAt < 4 || received.length < bodyAt + length) return;
        const status = Number(received.slice(9, 12));
        if (!latenciesMs.has(status)) latenciesMs.set(status, []);
        latenciesMs.get(status)!.push(performance.now() - sentMs);
        received = '';
        send();
      });
      send();
    });

  await Promise.all(sockets.map(client));
  const served = latenciesMs.get(200)?.length ?? 0;
  return { perSecond: served / ((performance.now() - startMs) / 1000), latenciesMs };
}

export function countOf({ latenciesMs }: LoadResult, status: number): number {
  return latenciesMs.get(status)?.length ?? 0;
}

export function medianMs({ latenciesMs }: LoadResult, status = 200): number {
  return median(latenciesMs.get(status) ?? [NaN]);
}

export function get(path: string): () => string {
  return () => `GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`;
}
