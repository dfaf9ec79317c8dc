import { applyDecorators, StreamableFile } from '@nestjs/common';
import { ApiPropertyOptional, type ApiResponseOptions } from '@nestjs/swagger';
import { IsOptional } from 'class-validator';
import type { Readable } from 'node:stream';
import { parseLocale } from '../formats/csv-dialect.js';
import { ParseWith } from './fields.js';

export function csvFile(name: string, content: Readable): StreamableFile {
  return new StreamableFile(content, {
    type: 'text/csv; charset=utf-8',
    disposition: `attachment; filename="${name}"`,
  });
}

export function csvReply(
  description: string,
  columns: string[],
  fileName: string,
): ApiResponseOptions {
  return {
    description,
    content: {
      'text/csv': { schema: { type: 'string', format: 'binary', example: columns.join(',') } },
    },
    headers: {
      'Content-Disposition': {
        description: 'Names the file.',
        schema: { type: 'string', example: `attachment; filename="${fileName}"` },
      },
    },
  };
}

export function LocaleField(): PropertyDecorator {
  return applyDecorators(
    ApiPropertyOptional({
      description:
        'Such as `hu-HU`: writes what a spreadsheet of that locale opens by a double click.',
    }),
    ParseWith(parseLocale),
    IsOptional(),
  );
}
