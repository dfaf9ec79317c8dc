import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { IDEMPOTENCY_KEY } from '../../ledger/entry.js';
import { invalidRequest } from '../../platform/common/app-error.js';
import type { AuthenticatedRequest } from '../../platform/http/caller.decorator.js';
import type { MachineQuery } from '../../platform/http/queries.js';
import type { BookingContext } from './booking.js';

const HEADER = 'idempotency-key';
const QUOTED = /^"((?:[^"\\]|\\["\\])*)"$/;

/** The part of a BookingContext that comes from the request's headers. */
export type Requester = Pick<BookingContext, 'idempotencyKey' | 'by' | 'stores'>;

export const CurrentRequester = createParamDecorator(
  (_: unknown, context: ExecutionContext): Requester => {
    const request = context.switchToHttp().getRequest<AuthenticatedRequest>();
    const { by, session, stores } = request.caller!;
    return { idempotencyKey: idempotencyKeyOf(request), by, stores: session && stores };
  },
);

/** The query fields that are read outside BookingService. */
type ReadElsewhere = 'machine' | 'currency' | 'place' | 'without';

/** Passes a query's fields on by name. A field that nothing would read does not compile. */
export function toContext<Query extends MachineQuery>(
  query: Query & Record<Exclude<keyof Query, keyof BookingContext | ReadElsewhere>, never>,
  requester: Requester,
): Query & BookingContext {
  return { ...query, machineId: query.machine, ...requester };
}

/** `rawHeaders` has names and values in turn. */
function isRepeated(rawHeaders: string[]): boolean {
  return rawHeaders.filter((text, at) => at % 2 === 0 && text.toLowerCase() === HEADER).length > 1;
}

/** The key may be in quotes or bare. */
function idempotencyKeyOf({ headers, raw }: FastifyRequest): string | null {
  const sent = headers[HEADER] as string | undefined;
  if (sent === undefined) return null;
  // Node joins repeated headers with a comma, which would make a key that the retry might not match.
  if (sent.includes(',') && isRepeated(raw.rawHeaders)) {
    throw invalidRequest('The Idempotency-Key header is given twice.');
  }
  const key = QUOTED.exec(sent)?.[1]!.replace(/\\(.)/g, '$1') ?? sent;
  if (IDEMPOTENCY_KEY.test(key)) return key;
  throw invalidRequest('Idempotency-Key must be 1 to 255 printable ASCII characters.');
}
