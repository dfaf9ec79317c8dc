import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { invalidRequest } from '../platform/common/refusal.js';

export const IDEMPOTENCY_KEY = /^[ -~]{1,255}$/;

const HEADER = 'idempotency-key';
const QUOTED = /^"((?:[^"\\]|\\["\\])*)"$/;

/** The Idempotency-Key header, quoted or bare, or null. */
export const IdempotencyKey = createParamDecorator(
  (_: unknown, context: ExecutionContext): string | null => {
    const { headers, raw } = context.switchToHttp().getRequest<FastifyRequest>();
    const sent = headers[HEADER] as string | undefined;
    if (sent === undefined) return null;
    // Node joins repeated headers with a comma, which would make a key that the retry might not match.
    if (sent.includes(',') && raw.headersDistinct[HEADER]!.length > 1) {
      throw invalidRequest('The Idempotency-Key header is given twice.');
    }
    const key = QUOTED.exec(sent)?.[1]!.replace(/\\(.)/g, '$1') ?? sent;
    if (IDEMPOTENCY_KEY.test(key)) return key;
    throw invalidRequest('Idempotency-Key must be 1 to 255 printable ASCII characters.');
  },
);
