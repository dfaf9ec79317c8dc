import { ApiProperty } from '@nestjs/swagger';
import { type Amount, type Rate, rateToNumber, toMajor } from '../platform/common/units.js';

/** The figures of a sale. All amounts are in priceCurrency. */
export interface SaleFigures {
  currency: string;
  rate: Rate;
  paid: Amount;
  price: Amount;
  priceCurrency: string;
  changeTotal: Amount;
}

/** What the shop gains by rounding; negative when the customer does. */
export function roundingOf({ paid, price, changeTotal }: SaleFigures, owed = 0): Amount {
  return paid - price - changeTotal - owed;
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

export function toSaleFiguresDto(sale: SaleFigures, owed?: Amount): SaleFiguresDto {
  return {
    currency: sale.currency,
    rate: rateToNumber(sale.rate),
    paid: toMajor(sale.paid),
    price: toMajor(sale.price),
    changeTotal: toMajor(sale.changeTotal),
    rounding: toMajor(roundingOf(sale, owed)),
  };
}
