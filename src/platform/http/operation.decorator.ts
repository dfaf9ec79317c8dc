import { applyDecorators, HttpCode } from '@nestjs/common';
import {
  ApiExtraModels,
  ApiOperation,
  ApiResponse,
  type ApiResponseOptions,
  getSchemaPath,
} from '@nestjs/swagger';
import { STATUS_CODES } from 'node:http';
import { type ErrorCode, STATUS_BY_CODE } from '../common/app-error.js';
import { PROBLEM_TYPE, ProblemDto } from './problem.js';

const ANY_ROUTE: ErrorCode[] = [
  'INVALID_REQUEST',
  'UNAUTHORIZED',
  'FORBIDDEN',
  'INTERNAL_ERROR',
  'UNAVAILABLE',
];
export const BODY_ERRORS: ErrorCode[] = ['BODY_TOO_LARGE', 'UNSUPPORTED_MEDIA_TYPE'];

/** Documents a route that answers 200. `errorCodes` are its errors beyond those that any route can have. */
export function Operation(summary: string, errorCodes: ErrorCode[] = []): MethodDecorator {
  return applyDecorators(
    HttpCode(200),
    ApiOperation({ summary }),
    ErrorResponses([...ANY_ROUTE, ...errorCodes]),
  );
}

export function ErrorResponses(codes: ErrorCode[]): MethodDecorator {
  const statuses = new Set(codes.map((code) => STATUS_BY_CODE[code]));
  return applyDecorators(
    ApiExtraModels(ProblemDto),
    ...[...statuses].map((status) =>
      ApiResponse(
        problemResponse(
          status,
          codes.filter((code) => STATUS_BY_CODE[code] === status),
        ),
      ),
    ),
  );
}

function problemResponse(status: number, codes: ErrorCode[]): ApiResponseOptions {
  return {
    status,
    description: `${STATUS_CODES[status]}: ${codes.map((code) => `\`${code}\``).join(', ')}.`,
    headers: {
      ...(status === 401 && {
        'WWW-Authenticate': {
          description: 'The scheme to use.',
          schema: { type: 'string', example: 'Bearer' },
        },
      }),
      ...((status === 429 || status === 503) && {
        'Retry-After': { description: 'Seconds to wait.', schema: { type: 'integer', example: 1 } },
      }),
    },
    content: {
      [PROBLEM_TYPE]: {
        schema: { $ref: getSchemaPath(ProblemDto) },
        example: {
          type: 'about:blank',
          title: STATUS_CODES[status],
          status,
          detail: 'The cause, in words.',
          code: codes[0],
        },
      },
    },
  };
}
