import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { RawCash } from '../money/denomination.pipe.js';
import { currencyCodeOf } from '../platform/common/units.js';
import { readBody } from '../platform/http/body.js';

/** The body's pieces with the query's currency, for a denomination pipe. */
export const CashBody = createParamDecorator((_: unknown, context: ExecutionContext): RawCash => {
  const { body, query } = context
    .switchToHttp()
    .getRequest<FastifyRequest<{ Querystring: { currency?: string } }>>();
  const { currency } = query;
  return {
    currency: currency === undefined ? undefined : currencyCodeOf(currency),
    pieces: readBody(body),
  };
});
