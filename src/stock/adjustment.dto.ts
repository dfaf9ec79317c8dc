import { applyDecorators } from '@nestjs/common';
import { ApiPropertyOptional } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { IsObject, IsOptional, ValidateNested } from 'class-validator';
import { holdingsSchema } from '../money/pieces.schema.js';
import type { JsonObject } from '../platform/common/json.js';

export function HoldingsField(description: string): PropertyDecorator {
  return applyDecorators(
    ApiPropertyOptional(holdingsSchema(description)),
    IsOptional(),
    IsObject({
      message: '$property must be an object from currency to pieces, like {"HUF": {"100": 2}}',
    }),
  );
}

export class CountedDto {
  @HoldingsField('All that lies in the recycler. A currency that is not named was not counted.')
  recycler?: JsonObject | null;

  @HoldingsField('The same for the cashbox. `{"EUR": {}}` says that there are no euros.')
  cashbox?: JsonObject | null;
}

export function CountedField(): PropertyDecorator {
  return applyDecorators(
    ApiPropertyOptional({ type: CountedDto }),
    IsOptional(),
    IsObject({ message: 'counted must be an object from place to currency to pieces' }),
    ValidateNested(),
    Type(() => CountedDto),
  );
}

export class AdjustmentDto {
  @CountedField()
  counted?: CountedDto | null;

  @HoldingsField('What is taken out after the count.')
  withdraw?: JsonObject | null;

  @HoldingsField('What is put in after that.')
  load?: JsonObject | null;
}
