import { applyDecorators } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsOptional } from 'class-validator';
import { isRealDate } from '../ledger/instant.js';
import type { JsonObject } from '../platform/common/json.js';
import { MACHINE_ID } from '../platform/common/machine-id.js';
import { LocaleField } from '../platform/http/csv-file.js';
import { BooleanField, IsWholeNumber, Satisfies } from '../platform/http/fields.js';
import { IsMachineId, LimitField, StoreField } from '../platform/http/queries.js';
import { type CountedDto, CountedField, HoldingsField } from '../stock/adjustment.dto.js';

const DAY = /^\d{4}-\d\d-\d\d$/;

function DayField(description: string): PropertyDecorator {
  return applyDecorators(
    // `format: date` is left out, because generated clients would shift the date by their time zone.
    ApiPropertyOptional({
      type: String,
      description: `${description}, such as \`2026-12-18\`.`,
      pattern: DAY.source,
    }),
    IsOptional(),
    Satisfies(
      (sent) => typeof sent === 'string' && DAY.test(sent) && isRealDate(sent),
      '$property must be a date like 2026-12-18',
    ),
  );
}

export class ClosingRequestDto {
  @CountedField()
  counted?: CountedDto | null;

  @HoldingsField('What is taken out after the count.')
  takings?: JsonObject | null;

  @HoldingsField('What is put in after that.')
  load?: JsonObject | null;

  @DayField('The business day, if it is not the date with the most sales')
  day?: string | null;
}

export class ClosingPath {
  @ApiProperty({
    type: 'integer',
    minimum: 1,
    description: "Among its machine's closings.",
    example: 1,
  })
  @IsWholeNumber(0, Number.MAX_SAFE_INTEGER)
  number!: number;
}

export class ClosingFilterQuery {
  @ApiPropertyOptional({ description: "Only this machine's closings.", pattern: MACHINE_ID.source })
  @IsOptional()
  @IsMachineId()
  machine?: string;

  @StoreField('Only the closings that name this store.')
  store?: string;

  @DayField('The first business day')
  from?: string;

  @DayField('The last business day')
  to?: string;
}

export class ClosingsQuery extends ClosingFilterQuery {
  @ApiPropertyOptional({
    type: Boolean,
    description: 'With `true`, only those that wait for approval.',
  })
  @BooleanField()
  pending?: boolean;

  @ApiPropertyOptional({ description: 'The `next` of the page before.' })
  @IsOptional()
  after?: string;

  @LimitField()
  limit: number = 100;
}

export class JournalQuery extends ClosingFilterQuery {
  @LocaleField()
  locale?: string;

  @ApiPropertyOptional({
    type: Boolean,
    description:
      'With `true`, adds the columns `date,note`, a row of revenue for each date, and a row for each entry with cash from or to the outside.',
  })
  @BooleanField()
  detail?: boolean;
}
