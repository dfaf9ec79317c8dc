import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsDefined, IsOptional } from 'class-validator';
import { type Amount, rateToNumber, toMajor } from '../platform/common/units.js';
import { CurrencyField } from '../platform/http/fields.js';
import { CurrencyQuery } from '../platform/http/queries.js';
import type { PiecesJson } from '../money/pieces.js';
import { PiecesField, piecesSchema } from '../money/pieces.schema.js';
import { roundingOf, type Sale } from './sale.js';

const DispensedField = (): PropertyDecorator =>
  PiecesField(
    'Default-currency pieces that the device has paid already. The service then decides nothing, and books what is owed.',
    { 100: 3 },
    false,
  );

export class CancelRequestDto {
  @PiecesField('What the customer put in.', { 500: 1, 1000: 3 })
  inserted!: object;

  @CurrencyField(true)
  currency?: string;

  @PiecesField(
    'The part of `inserted` that the device put in the cashbox. All the rest went to the recycler.',
    { 1000: 1 },
    false,
  )
  stacked?: object | null;

  @DispensedField()
  dispensed?: object | null;
}

export class PaymentDto extends CancelRequestDto {
  @ApiProperty({
    type: Number,
    minimum: 0,
    description: 'In the default currency; the part that is paid in cash.',
    example: 3200,
  })
  @IsDefined({ message: 'price is required' })
  price!: unknown;
}

export class PayoutRequestDto {
  @ApiProperty({
    type: Number,
    minimum: 0,
    description: 'In the default currency. It is rounded as change is.',
    example: 300,
  })
  @IsDefined({ message: 'amount is required' })
  amount!: unknown;

  @DispensedField()
  dispensed?: object | null;
}

export class AcceptedPiecesQuery extends CurrencyQuery {
  @ApiPropertyOptional({
    type: Number,
    minimum: 0,
    description:
      'What is still due, such as `1000`. Without it, a piece must be good for every price up to its value.',
  })
  @IsOptional()
  price?: string;
}

export class SaleFiguresDto {
  @ApiProperty({ description: 'Of the inserted pieces.', example: 'HUF' })
  currency!: string;

  @ApiProperty({ description: "That currency's value in the currency of the price.", example: 1 })
  rate!: number;

  @ApiProperty({ description: 'The inserted value times the rate.', example: 3500 })
  paid!: number;

  @ApiProperty({ example: 3200 })
  price!: number;

  @ApiProperty({ example: 300 })
  changeTotal!: number;

  @ApiProperty({ description: 'paid - price - changeTotal, less what the entry owes.', example: 0 })
  rounding!: number;
}

export class QuoteDto extends SaleFiguresDto {
  @ApiProperty(piecesSchema('The change, in the default currency.', { 100: 1, 200: 1 }))
  change!: PiecesJson;
}

export function toSaleFiguresDto(sale: Sale, owed?: Amount): SaleFiguresDto {
  return {
    currency: sale.currency,
    rate: rateToNumber(sale.rate),
    paid: toMajor(sale.paid),
    price: toMajor(sale.price),
    changeTotal: toMajor(sale.changeTotal),
    rounding: toMajor(roundingOf(sale, owed)),
  };
}
