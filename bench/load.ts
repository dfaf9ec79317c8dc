import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { median } from '../harness/report.js';

const RETRY_AFTER_MS = 1000;
/** How long retries may go on after the load has ended. */
const GRACE_MS = 60_000;

export interface Load {
  url: string;
  clients: number;
  seconds: number;
  /** Each client sends by the clock, and times each reply from when its request was due, so that a stall counts in full. */
  everyMs?: number;
  /** The whole text of the next request, or undefined to stop early. */
  request: () => string | undefined;
}

export interface LoadResult {
  /** Of the replies with status 200. */
  perSecond: number;
  latenciesMs: Map<number, number[]>;
}

/**
 * Each client sends its next request when the last is answered, and retries a 503 as a kiosk should.
 * It speaks HTTP on a bare socket: a general client would be slower than /health/live, and so would
 * flatter every ratio to it.
 */
export async function runLoad({
  url,
  clients,
  seconds,
  everyMs,
  request,
}: Load): Promise<LoadResult> {
  const latenciesMs = new Map<number, number[]>();
  const sockets: Socket[] = [];
  while (sockets.length < clients) {
    const socket = connect({ host: '127.0.0.1', port: Number(new URL(url).port), noDelay: true });
    await once(socket, 'connect');
    sockets.push(socket);
  }
  const startMs = performance.now();
  const endMs = startMs + 1000 * seconds;

  const client = async (socket: Socket, turn: number): Promise<void> => {
    let [sent, sentMs, received] = ['', 0, ''];
    let dueMs = everyMs ? startMs + (everyMs * turn) / clients : Infinity;
    const send = (text: string | undefined): void => {
      [sent, sentMs] = [text ?? '', Math.min(performance.now(), dueMs)];
      if (text === undefined) socket.end();
      else if (sentMs < endMs + GRACE_MS) socket.write(text);
      else socket.destroy(new Error('A request was never served.'));
    };
    socket.setEncoding('latin1').setTimeout(30_000, () => socket.destroy(new Error('No reply.')));
    socket.on('data', (chunk: string) => {
      received += chunk;
      const bodyAt = received.indexOf('\r\n\r\n') + 4;
      const length = Number(/content-length: (\d+)/.exec(received)?.[1]);
      if (bodyAt < 4 || received.length < bodyAt + length) return;
      const [status, nowMs] = [Number(received.slice(9, 12)), performance.now()];
      if (!latenciesMs.has(status)) latenciesMs.set(status, []);
      latenciesMs.get(status)!.push(nowMs - sentMs);
      received = '';
      if (status === 503) setTimeout(send, RETRY_AFTER_MS, sent);
      else if (nowMs >= endMs) send(undefined);
      else if (everyMs && (dueMs += everyMs) > nowMs) setTimeout(send, dueMs - nowMs, request());
      else send(request());
    });
    if (everyMs) setTimeout(send, dueMs - startMs, request());
    else send(request());
    await once(socket, 'close');
  };

  await Promise.all(sockets.map(client));
  const served = latenciesMs.get(200)?.length ?? 0;
  return { perSecond: served / ((performance.now() - startMs) / 1000), latenciesMs };
}

export function countOf({ latenciesMs }: LoadResult, status: number): number {
  return latenciesMs.get(status)?.length ?? 0;
}

export function percentile(values: number[], share: number): number {
  return values.sort((a, b) => a - b)[Math.ceil(share * values.length) - 1]!;
}

export function medianMs({ latenciesMs }: LoadResult, status = 200): number {
  return median(latenciesMs.get(status) ?? [NaN]);
}

export function withBody(method: string, path: string, body: string, headers = ''): string {
  return (
    `${method} /api/v1/${path} HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n` +
    `${headers}Content-Length: ${body.length}\r\n\r\n${body}`
  );
}

/** One buffer for all: fresh ones would be collected in the midst of the clients that are being timed. */
const DOWNLOADED = Buffer.alloc(256 * 1024);

/** Reads a whole reply and throws it away. */
export async function download(
  url: string,
  path: string,
  headers: string,
): Promise<{ bytes: number; ms: number; isRefused: boolean }> {
  const startMs = performance.now();
  let [bytes, head] = [0, ''];
  const callback = (length: number): boolean => {
    head ||= DOWNLOADED.toString('latin1', 0, Math.min(length, 1000));
    bytes += length;
    return true;
  };
  const port = Number(new URL(url).port);
  const socket = connect({ host: '127.0.0.1', port, onread: { buffer: DOWNLOADED, callback } });
  socket.write(`GET ${path} HTTP/1.1\r\nHost: localhost\r\n${headers}Connection: close\r\n\r\n`);
  await once(socket, 'close');
  const isRefused = head.startsWith('HTTP/1.1 503');
  if (!isRefused && !head.startsWith('HTTP/1.1 200')) throw new Error(`${path}: ${head}`);
  return { bytes, ms: performance.now() - startMs, isRefused };
}

export function get(path: string): () => string {
  return () => `GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`;
}
