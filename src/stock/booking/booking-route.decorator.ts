import { applyDecorators, type Type, UseInterceptors } from '@nestjs/common';
import { ApiHeader, ApiOkResponse } from '@nestjs/swagger';
import { piecesSchema } from '../../money/pieces.schema.js';
import type { ErrorCode } from '../../platform/common/app-error.js';
import { BODY_ERRORS, Operation } from '../../platform/http/operation.decorator.js';
import { BookingInterceptor } from './booking.interceptor.js';

/** The errors of any route that takes pieces. */
export const CASH_ERRORS: ErrorCode[] = [
  'MACHINE_NOT_FOUND',
  'CURRENCY_NOT_ACCEPTED',
  'DENOMINATION_NOT_ACCEPTED',
  'INVALID_QUANTITY',
  'LIMIT_EXCEEDED',
  ...BODY_ERRORS,
];

/** Declares a route that moves cash. Its handler returns a BookingResult, which BookingInterceptor makes the reply. */
export function BookingRoute(
  summary: string,
  returns: string,
  errorCodes: ErrorCode[],
  /** `type` is for a route that replies with something other than pieces. */
  { type, mayBookNothing = false }: { type?: Type; mayBookNothing?: boolean } = {},
): MethodDecorator {
  return applyDecorators(
    UseInterceptors(BookingInterceptor),
    // The header has no example, because Swagger UI would send the same key with every request.
    ApiHeader({
      name: 'Idempotency-Key',
      description:
        'A new value, such as a UUID, for each movement. The same request with the same key ' +
        'gets the first reply again, and moves nothing.',
      schema: { type: 'string', minLength: 1, maxLength: 255 },
    }),
    Operation(summary, [...errorCodes, ...CASH_ERRORS, 'IDEMPOTENCY_KEY_REUSED']),
    ApiOkResponse({
      description: returns,
      ...(type ? { type } : { schema: piecesSchema(returns, { 100: 1, 200: 1 }) }),
      headers: {
        'Ledger-Sequence': {
          description: "The movement's entry in the machine's ledger.",
          required: !mayBookNothing,
          schema: { type: 'integer', example: 7 },
        },
        'Idempotent-Replayed': {
          description: 'Present when this is the reply to an earlier request with the same key.',
          schema: { type: 'string', enum: ['true'] },
        },
      },
    }),
  );
}
