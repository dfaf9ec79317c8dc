import { ApiProperty } from '@nestjs/swagger';
import { IsDefined, IsString, ValidateIf } from 'class-validator';
import { ambiguousNumber, invalidField } from '../platform/common/app-error.js';
import { readAsThousands, readExact } from '../platform/common/decimal.js';
import {
  currencyCodeOf,
  MAX_RATE,
  type Rate,
  RATE_PLACES,
  rateToNumber,
} from '../platform/common/units.js';
import { ParseWith } from '../platform/http/fields.js';

export class CurrencyPath {
  @ApiProperty({ description: 'A currency code.', example: 'EUR' })
  @ParseWith((sent) => currencyCodeOf(String(sent)))
  @IsString()
  code!: string;
}

export class RateDto {
  @ApiProperty({
    type: Number,
    nullable: true,
    description:
      'Its value in the default currency, with up to six decimals. Null returns to the setting.',
    example: 389.47,
  })
  @ParseWith(parseRate)
  @ValidateIf((_, sent) => sent !== null)
  @IsDefined({ message: 'rate is required; null returns to the setting' })
  rate!: Rate | null;
}

function parseRate(sent: unknown): Rate | null {
  if (sent === null) return null;
  if (readAsThousands(sent)) throw ambiguousNumber('rate', sent);
  const rate = readExact(sent, RATE_PLACES);
  if (rate !== undefined && rate > 0 && rate <= MAX_RATE) return rate;
  throw invalidField(
    'rate',
    `must be a plain number like 389.47, above 0 and up to ${rateToNumber(MAX_RATE)}, with at most ${RATE_PLACES} decimals`,
  );
}
