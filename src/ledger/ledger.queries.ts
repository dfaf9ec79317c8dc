import { applyDecorators } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsOptional, Matches } from 'class-validator';
import { LocaleField } from '../platform/http/csv-file.js';
import { EnumField, IsWholeNumber, ParseWith, WholeNumberField } from '../platform/http/fields.js';
import { AfterNumberField, LimitField, MachineQuery } from '../platform/http/queries.js';
import { ENTRY_KINDS, type EntryKind, IDEMPOTENCY_KEY } from './entry.js';
import { parseInstant } from './instant.js';

function InstantField(end: 'from' | 'to', meaning: string): PropertyDecorator {
  const description =
    `${meaning}: an instant such as \`2026-12-18T09:30:00+01:00\`, or a date such as ` +
    "`2026-12-18`, which includes that whole day in the service's time zone.";
  return applyDecorators(
    ApiPropertyOptional({ type: String, description }),
    ParseWith((sent) => parseInstant(sent, end)),
    IsOptional(),
  );
}

export class PeriodQuery extends MachineQuery {
  @InstantField('from', 'The start, inclusive')
  from?: number;

  @InstantField('to', 'The end, exclusive')
  to?: number;
}

export class EntriesQuery extends PeriodQuery {
  @EnumField(ENTRY_KINDS, 'EntryKind', 'Only entries of this kind.')
  kind?: EntryKind;
}

export class LedgerPageQuery extends EntriesQuery {
  @AfterNumberField()
  after: number = 0;

  @LimitField()
  limit: number = 100;

  @EnumField(['oldest', 'newest'], 'LedgerOrder', 'With `newest`, `next` leads backwards.')
  order?: 'oldest' | 'newest';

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

  @IsOptional()
  @WholeNumberField('Only the entries whose `refersTo` or `reverses` is this sequence.', {
    minimum: 1,
  })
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
