import {
  createParamDecorator,
  type ExecutionContext,
  Injectable,
  mixin,
  type PipeTransform,
  type Type,
} from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { currencyCodeOf } from '../platform/common/units.js';
import { readBody } from '../platform/http/body.js';
import { CashParser, type PiecesPurpose, type RawCash } from './cash-parser.js';
import type { Cash } from './pieces.js';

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

/** Validates a dictionary of pieces and turns it into Cash: `@CashBody(DenominationPipe('added'))`. */
export function DenominationPipe(purpose: PiecesPurpose): Type<PipeTransform<RawCash, Cash>> {
  @Injectable()
  class PipeForPurpose implements PipeTransform<RawCash, Cash> {
    constructor(private readonly parser: CashParser) {}

    transform(cash: RawCash): Cash {
      return this.parser.parse(cash, purpose);
    }
  }
  return mixin(PipeForPurpose);
}
