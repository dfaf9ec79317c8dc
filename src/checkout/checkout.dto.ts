import { applyDecorators } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional, IntersectionType, PickType } from '@nestjs/swagger';
import { IsDefined, IsOptional, Matches } from 'class-validator';
import { SaleFiguresDto } from '../ledger/sale-figures.js';
import type { PiecesJson } from '../money/pieces.js';
import { IsAmount, IsPrice, PiecesField, piecesSchema } from '../money/pieces.schema.js';
import { ambiguousNumber, invalidField } from '../platform/common/app-error.js';
import { DAY_MS } from '../platform/common/calendar.js';
import { readAsThousands, readNearest } from '../platform/common/decimal.js';
import type { JsonObject } from '../platform/common/json.js';
import { type Amount, type Rate, RATE_PLACES } from '../platform/common/units.js';
import { CurrencyField, ParseWith } from '../platform/http/fields.js';
import { CurrencyQuery, MachineQuery, NoteQuery } from '../platform/http/queries.js';
import { ReceiptField } from './receipts/receipts.dto.js';

/** An older report counts as this old, which bounds the counts that it must read. */
const MAX_AGE_MS = 30 * DAY_MS;

function parseAgeMs(sent: unknown): number {
  if (readAsThousands(sent)) throw ambiguousNumber('secondsAgo', sent);
  const ageMs = readNearest(sent, 3)?.units;
  if (ageMs !== undefined && ageMs >= 0) return Math.min(ageMs, MAX_AGE_MS);
  throw invalidField('secondsAgo', 'must be a plain number of 0 or more, like 3600');
}

/** A reported sale cannot be undone, so any rate is accepted. Today's replaces one that is far off. */
function parseShownRate(sent: unknown): Rate {
  const rate = readNearest(sent, RATE_PLACES)?.units;
  if (rate !== undefined && rate >= 0) return rate;
  throw invalidField('rate', 'must be a plain number like 389.47, and not negative');
}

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

  @PiecesField(
    'Default-currency pieces that the device has paid already. The service then decides nothing, and books what is owed.',
    { 100: 3 },
    false,
  )
  dispensed?: JsonObject | null;

  /** In milliseconds, once it is parsed. */
  @ApiPropertyOptional({
    type: Number,
    nullable: true,
    minimum: 0,
    description:
      'With `dispensed`: the seconds from when the cash moved to this attempt. Over 30 days counts as 30 days.',
  })
  @ParseWith((sent) => (sent === null ? null : parseAgeMs(sent)))
  @IsOptional()
  secondsAgo?: number | null;

  @ApiPropertyOptional({
    type: Number,
    nullable: true,
    description:
      "With `dispensed`, for foreign cash: the rate that the customer was shown. If it is more than a tenth off today's, today's is used.",
  })
  @ParseWith((sent) => (sent === null ? null : parseShownRate(sent)))
  @IsOptional()
  rate?: Rate | null;

  @ReceiptField(
    "The POS's number for this payment, unique in the chain. Several payments may share it.",
  )
  receipt?: string;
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

class PayoutAmountDto {
  @ApiProperty({
    type: Number,
    minimum: 0,
    description: 'In the default currency. It is rounded as change is.',
    example: 300,
  })
  @IsDefined({ message: 'amount is required' })
  @IsAmount()
  amount!: Amount;

  @ReceiptField(
    'The receipt that this payout refunds. Without `dispensed`, no more is paid than is left of it.',
  )
  refundOf?: string;
}

export class DeviceReportDto extends PickType(CancelRequestDto, [
  'dispensed',
  'secondsAgo',
  'rate',
  'receipt',
]) {}

export class PayoutRequestDto extends IntersectionType(PayoutAmountDto, DeviceReportDto) {}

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

export class PayoutQuoteDto extends PickType(QuoteDto, ['change']) {
  @ApiProperty({ description: 'amount, less the value of the change.', example: 0 })
  rounding!: number;
}
