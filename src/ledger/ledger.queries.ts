import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsIn, IsOptional, Matches } from 'class-validator';
import { LocaleField } from '../platform/http/csv-file.js';
import { ParseWith, toLowerCase, IsWholeNumber } from '../platform/http/fields.js';
import { AfterNumberField, MachineQuery, LimitField } from '../platform/http/queries.js';
import { ENTRY_KINDS, type EntryKind, IDEMPOTENCY_KEY } from './entry.js';
import { parseInstant } from './instant.js';

function bound(which: string): { type: StringConstructor; description: string } {
  return {
    type: String,
    description:
      `${which}: an instant such as \`2026-12-18T09:30:00+01:00\`, or a date such as ` +
      "`2026-12-18`, which includes that whole day in the service's time zone.",
  };
}

export class PeriodQuery extends MachineQuery {
  @ApiPropertyOptional(bound('The start, inclusive'))
  @ParseWith((sent) => parseInstant(sent, 'from'))
  @IsOptional()
  from?: number;

  @ApiPropertyOptional(bound('The end, exclusive'))
  @ParseWith((sent) => parseInstant(sent, 'to'))
  @IsOptional()
  to?: number;
}

export class EntriesQuery extends PeriodQuery {
  @ApiPropertyOptional({
    enum: ENTRY_KINDS,
    enumName: 'EntryKind',
    description: 'Only entries of this kind.',
  })
  @ParseWith(toLowerCase)
  @IsOptional()
  @IsIn(ENTRY_KINDS)
  kind?: EntryKind;
}

const ORDERS = ['oldest', 'newest'] as const;

export class LedgerPageQuery extends EntriesQuery {
  @AfterNumberField()
  after: number = 0;

  @LimitField()
  limit: number = 100;

  @ApiPropertyOptional({
    enum: ORDERS,
    enumName: 'LedgerOrder',
    description: 'With `newest`, `next` leads backwards.',
  })
  @ParseWith(toLowerCase)
  @IsOptional()
  @IsIn(ORDERS)
  order?: (typeof ORDERS)[number];

  @ApiPropertyOptional({
    description: 'Only the entry that was booked with this key.',
    minLength: 1,
    maxLength: 255,
  })
  @IsOptional()
  @Matches(IDEMPOTENCY_KEY, {
    message: 'idempotencyKey must be 1 to 255 printable ASCII characters',
  })
  idempotencyKey?: string;

  @ApiPropertyOptional({
    type: 'integer',
    minimum: 1,
    description: 'Only the entries whose `refersTo` or `reverses` is this sequence.',
  })
  @IsOptional()
  @IsWholeNumber(1, Number.MAX_SAFE_INTEGER)
  refersTo?: number;
}

export class ExportQuery extends EntriesQuery {
  @LocaleField()
  locale?: string;
}

export class SequencePath {
  @ApiProperty({
    type: 'integer',
    minimum: 1,
    description: 'The `Ledger-Sequence` of the entry.',
    example: 2,
  })
  @IsWholeNumber(0, Number.MAX_SAFE_INTEGER)
  sequence!: number;
}
