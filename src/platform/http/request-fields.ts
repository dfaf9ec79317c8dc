import type { FastifyRequest } from 'fastify';
import { DEFAULT_MACHINE, MACHINE_ID } from '../common/machine-id.js';
import type { AuthenticatedRequest } from './caller.decorator.js';

/** Ties a log line to its request. Headers and the query are left out, as they may hold keys. */
export function requestFields(request: AuthenticatedRequest): object {
  const route = request.routeOptions.url;
  const machine = route?.startsWith('/api/') ? requestedMachineId(request) : undefined;
  return { requestId: request.id, machine, route, by: request.caller?.by ?? undefined };
}

/** Any other route takes its machine from the query, even if it has an `:id` of its own. */
export function hasMachineInPath({ routeOptions }: FastifyRequest): boolean {
  return !!routeOptions.url?.includes('/Machines/:id');
}

/** Returns undefined for a malformed id, which DtoPipe refuses later. */
export function requestedMachineId(request: FastifyRequest): string | undefined {
  const { query, params } = request;
  const sent = hasMachineInPath(request)
    ? (params as { id: string }).id
    : ((query as { machine?: unknown }).machine ?? DEFAULT_MACHINE);
  return parseId(sent);
}

export function parseId(sent: unknown): string | undefined {
  const id = typeof sent === 'string' ? sent.toLowerCase() : '';
  return MACHINE_ID.test(id) ? id : undefined;
}
