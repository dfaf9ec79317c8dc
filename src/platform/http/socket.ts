import type { IncomingMessage } from 'node:http';
import { Socket } from 'node:net';

/** Undefined for a request from `app.inject()`, whose stand-in lacks most of a socket's methods. */
export function realSocketOf({ socket }: IncomingMessage): Socket | undefined {
  return socket instanceof Socket ? socket : undefined;
}
