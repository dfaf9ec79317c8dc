import { stringify } from 'csv-stringify/sync';
import { Readable } from 'node:stream';
import type { CsvDialect } from './csv-dialect.js';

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
