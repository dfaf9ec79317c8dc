import type { FastifyRequest } from 'fastify';
import { DEFAULT_MACHINE, MACHINE_ID } from '../common/machine-id.js';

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
