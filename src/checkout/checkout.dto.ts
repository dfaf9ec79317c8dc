import { applyDecorators } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsDefined, IsOptional, Matches } from 'class-validator';
import { SaleFiguresDto } from '../ledger/sale-figures.js';
import type { PiecesJson } from '../money/pieces.js';
import { IsAmount, PiecesField, piecesSchema } from '../money/pieces.schema.js';
import { IsPrice } from '../money/price.js';
import type { JsonObject } from '../platform/common/json.js';
import type { Amount } from '../platform/common/units.js';
import { CurrencyField } from '../platform/http/fields.js';
import { CurrencyQuery, MachineQuery, NoteQuery } from '../platform/http/queries.js';

const DispensedField = (): PropertyDecorator =>
  PiecesField(
    'Default-currency pieces that the device has paid already. The service then decides nothing, and books what is owed.',
    { 100: 3 },
    false,
  );

export class CancelRequestDto {
  @PiecesField('What the customer put in.', { 500: 1, 1000: 3 })
  inserted!: JsonObject;

  @CurrencyField(true)
  currency?: string;

  @PiecesField(
    'The part of `inserted` that the device put in the cashbox. All the rest went to the recycler.',
    { 1000: 1 },
    false,
  )
  stacked?: JsonObject | null;

  @DispensedField()
  dispensed?: JsonObject | null;
}

export class PaymentDto extends CancelRequestDto {
  @ApiProperty({
    type: Number,
    minimum: 0,
    description: 'In the default currency; the part that is paid in cash.',
    example: 3200,
  })
  @IsDefined({ message: 'price is required' })
  @IsPrice()
  price!: number | string;
}

export class PayoutRequestDto {
  @ApiProperty({
    type: Number,
    minimum: 0,
    description: 'In the default currency. It is rounded as change is.',
    example: 300,
  })
  @IsDefined({ message: 'amount is required' })
  @IsAmount()
  amount!: Amount;

  @DispensedField()
  dispensed?: JsonObject | null;
}

export const DENOMINATION_LIST = /^ *[\d.]+ *(, *[\d.]+ *)*$/;

const WithoutField = (): PropertyDecorator =>
  applyDecorators(
    ApiPropertyOptional({
      type: String,
      description:
        'Denominations that the device cannot pay just now, such as `200,500`. They still come in as usual.',
    }),
    IsOptional(),
    Matches(DENOMINATION_LIST, {
      message: 'without must be a list of denominations, like 200,500',
    }),
  );

/** Shared by a checkout, a cancel and a quote. A quote books nothing. */
export class CheckoutQuery extends MachineQuery {
  @WithoutField()
  without?: string;
}

export class PayoutQuery extends NoteQuery {
  @WithoutField()
  without?: string;
}

export class AcceptedPiecesQuery extends CurrencyQuery {
  @ApiPropertyOptional({
    type: Number,
    minimum: 0,
    description:
      'What is still due, such as `1000`. Without it, a piece must be good for every price up to its value.',
  })
  @IsOptional()
  @IsPrice()
  price?: string;

  @WithoutField()
  without?: string;
}

export class QuoteDto extends SaleFiguresDto {
  @ApiProperty(piecesSchema('The change, in the default currency.', { 100: 1, 200: 1 }))
  change!: PiecesJson;
}
