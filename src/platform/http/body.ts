import {
  type ArgumentMetadata,
  createParamDecorator,
  type ExecutionContext,
  Injectable,
  type PipeTransform,
} from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { AppError, invalidRequest } from '../common/app-error.js';
import { parseJson } from '../common/json.js';
import { messageOf } from '../common/operator-error.js';
import { decodeText } from '../common/text.js';

export const MAX_BODY_BYTES = 16 * 1024;

const JSON_MEDIA_TYPE = /^(application\/json|[\w.-]+\/[\w.+*-]+\+json|text\/json)\s*(;|$)/i;

export function unsupportedMediaType(): AppError {
  return new AppError(
    'UNSUPPORTED_MEDIA_TYPE',
    'The body must be sent with Content-Type: application/json.',
  );
}

/** An unparsed body. It is parsed only after AccessGuard has let the request in. */
export class RawBody {
  constructor(
    readonly bytes: Buffer,
    readonly mediaType: string | undefined,
  ) {}
}

export function readBody(body: unknown): unknown {
  if (!(body instanceof RawBody) || body.bytes.length === 0) {
    throw invalidRequest('The request has no body, and needs a JSON object.');
  }
  if (!JSON_MEDIA_TYPE.test(body.mediaType ?? '')) throw unsupportedMediaType();
  try {
    return parseJson(decodeText(body.bytes), 'strict');
  } catch (error) {
    throw invalidRequest(`The body is not valid JSON: ${messageOf(error)}.`);
  }
}

@Injectable()
export class JsonBodyPipe implements PipeTransform {
  transform(value: unknown, { type, data }: ArgumentMetadata): unknown {
    if (type !== 'body') return value;
    // Nest has picked that field from the unparsed body, so it is always missing.
    if (data)
      throw new TypeError(`@Body('${data}') cannot work here. Take the body whole, with @Body().`);
    return readBody(value);
  }
}

/** Refuses a body other than `{}`, so that a caller cannot believe that pieces sent there were booked. */
export const NoBody = createParamDecorator((_: unknown, context: ExecutionContext): void => {
  const { body } = context.switchToHttp().getRequest<FastifyRequest>();
  if (body instanceof RawBody && !/^(\{\s*\}|null)?$/.test(body.bytes.toString().trim())) {
    throw invalidRequest('This route takes no body.');
  }
});
