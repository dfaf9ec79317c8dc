import { applyDecorators, StreamableFile } from '@nestjs/common';
import { ApiPropertyOptional, type ApiResponseOptions } from '@nestjs/swagger';
import { IsOptional } from 'class-validator';
import { stringify } from 'csv-stringify/sync';
import { Readable } from 'node:stream';
import { type CsvDialect, parseLocale } from './csv-dialect.js';
import { ParseWith } from './fields.js';

export type Cells = (string | number)[];

export function csvStream<Item>(
  columns: string[],
  slices: AsyncIterable<Item[]>,
  dialect: CsvDialect,
  toRows: (item: Item, dialect: CsvDialect) => Cells[],
): Readable {
  // Some spreadsheets also split at semicolons.
  const options = { delimiter: dialect.separator, record_delimiter: 'windows', quoted_match: ';' };
  async function* lines(): AsyncGenerator<string> {
    yield stringify([columns], { ...options, bom: dialect.hasByteOrderMark });
    for await (const slice of slices)
      yield stringify(
        slice.flatMap((item) => toRows(item, dialect)),
        options,
      );
  }
  return Readable.from(lines(), { objectMode: false });
}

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
