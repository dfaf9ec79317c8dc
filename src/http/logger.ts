import type { FastifyRequest } from 'fastify';
import { destination, type DestinationStream, type Logger, pino, stdTimeFunctions } from 'pino';
import type { Settings } from '../config/settings.js';
import { DEFAULT_MACHINE, MACHINE_ID } from './queries.js';

export const LOGGER = Symbol('LOGGER');

const MAX_UNWRITTEN_BYTES = 4 * 1024 * 1024;

/** JSON when piped, readable on a terminal. */
export async function createLogger({ logLevel }: Settings): Promise<Logger> {
  return pino(
    {
      level: logLevel,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    process.stdout.isTTY ? await terminalStream() : jsonStream(),
  );
}

async function terminalStream(): Promise<DestinationStream> {
  const { build } = await import('pino-pretty');
  return build({ sync: true, singleLine: true, ignore: 'pid,hostname' });
}

function jsonStream(): DestinationStream {
  // A log that is slow or cannot be written must not stop the till, so its lines are dropped.
  return destination({ sync: false, maxLength: MAX_UNWRITTEN_BYTES }).on('error', () => undefined);
}

/** What ties a log line to its request. Neither headers nor the query are logged: they may hold keys. */
export function requestFields({ id, query, params, routeOptions }: FastifyRequest): object {
  const route = routeOptions.url;
  const machine =
    (params as { id?: string } | undefined)?.id ??
    (query as { machine?: unknown } | undefined)?.machine ??
    (route?.startsWith('/api/') ? DEFAULT_MACHINE : undefined);
  const isId = typeof machine === 'string' && MACHINE_ID.test(machine);
  return { requestId: id, machine: isId ? machine.toLowerCase() : undefined, route };
}
