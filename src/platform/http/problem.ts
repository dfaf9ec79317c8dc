import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { STATUS_CODES } from 'node:http';
import {
  type AppError,
  ERROR_CODES,
  type ErrorCode,
  type ErrorValues,
  STATUS_BY_CODE,
} from '../common/app-error.js';
import type { ErrorFormat } from '../config/http.config.js';

export const PROBLEM_TYPE = 'application/problem+json';

/** RFC 9457. With the type `about:blank`, the title is the status's own phrase. */
export class ProblemDto {
  @ApiProperty({ example: 'about:blank' })
  type!: string;

  @ApiProperty({ example: 'Bad Request' })
  title!: string;

  @ApiProperty({ type: 'integer', example: 400 })
  status!: number;

  @ApiProperty({
    description: 'The cause, in words.',
    example: 'The machine cannot return 300 based on the denominations stored in it.',
  })
  detail!: string;

  @ApiProperty({
    enum: ERROR_CODES,
    description: 'The cause, for programs.',
    example: 'CHANGE_UNAVAILABLE',
  })
  code!: ErrorCode;

  // Not an enum, since a generated client would reject the reasons that later releases add.
  @ApiPropertyOptional({
    description: 'A stable name for a finer cause than `code`. Later releases may add names.',
    example: 'SAFE_LACKS_PIECES',
  })
  reason?: string;

  @ApiPropertyOptional({
    type: 'object',
    additionalProperties: true,
    description: 'The figures of `detail`, by name.',
    example: { due: 300 },
  })
  values?: ErrorValues;
}

export interface ErrorReply {
  status: number;
  headers: Record<string, string>;
  body: string;
}

export function toErrorReply(
  { code, message, details }: AppError,
  format: ErrorFormat,
): ErrorReply {
  const { reason, values, status = STATUS_BY_CODE[code] } = details;
  const retryAfterSeconds = code === 'UNAVAILABLE' ? 1 : details.retryAfterSeconds;
  const problem: ProblemDto = {
    type: 'about:blank',
    title: STATUS_CODES[status]!,
    status,
    detail: message,
    code,
    reason,
    values,
  };
  return {
    status,
    headers: {
      'content-type': `${format === 'problem' ? PROBLEM_TYPE : 'application/json'}; charset=utf-8`,
      ...(retryAfterSeconds && { 'retry-after': `${retryAfterSeconds}` }),
      ...(code === 'UNAUTHORIZED' && { 'www-authenticate': 'Bearer' }),
    },
    body: JSON.stringify(format === 'problem' ? problem : message),
  };
}
