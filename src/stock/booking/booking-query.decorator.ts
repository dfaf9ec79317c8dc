import { createParamDecorator, type ExecutionContext, type Type } from '@nestjs/common';
import { ApiQuery } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { IDEMPOTENCY_KEY } from '../../ledger/entry.js';
import { invalidRequest } from '../../platform/common/app-error.js';
import type { AuthenticatedRequest } from '../../platform/http/caller.decorator.js';
import { parseDto } from '../../platform/http/dto.pipe.js';
import type { MachineQuery } from '../../platform/http/queries.js';
import type { BookingContext } from './booking.js';

const HEADER = 'idempotency-key';
const QUOTED = /^"((?:[^"\\]|\\["\\])*)"$/;

/** The query fields that are read outside BookingService. */
type ReadElsewhere = 'machine' | 'currency' | 'place' | 'without' | 'whole';

/** A query with a field that nothing would read does not compile. */
type FullyRead<Query> = Record<Exclude<keyof Query, keyof BookingContext | ReadElsewhere>, never>;

const ContextOf = createParamDecorator(
  (queryType: Type<MachineQuery>, context: ExecutionContext): BookingContext => {
    const request = context.switchToHttp().getRequest<AuthenticatedRequest>();
    const { by, role, session, stores } = request.caller!;
    const idempotencyKey = idempotencyKeyOf(request);
    const query = parseDto(queryType, request.query, 'parameter');
    return {
      ...query,
      machineId: query.machine,
      idempotencyKey,
      by,
      role,
      stores: session && stores,
    };
  },
);

/** Like `@Query()`, but gives a BookingContext: the query's fields, the caller and the Idempotency-Key. */
export function BookingQuery<Query extends MachineQuery>(
  type: Type<Query> & Type<FullyRead<NoInfer<Query>>>,
): ParameterDecorator {
  return (controller, handler, index) => {
    ContextOf(type)(controller, handler, index);
    ApiQuery({ type })(
      controller,
      handler!,
      Object.getOwnPropertyDescriptor(controller, handler!)!,
    );
  };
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
