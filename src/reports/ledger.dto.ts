import { ApiProperty } from '@nestjs/swagger';
import { SaleFiguresDto, toSaleFiguresDto } from '../checkout/checkout.dto.js';
import { ENTRY_KINDS, type EntryKind } from '../ledger/entry.js';
import { type HoldingsJson, holdingsToJson } from '../money/holdings.js';
import { holdingsSchema } from '../money/pieces.schema.js';
import type { StoredEntry } from './entries.repository.js';

export class SaleDto extends SaleFiguresDto {
  @ApiProperty({ description: 'Of all amounts in this sale.', example: 'HUF' })
  priceCurrency!: string;
}

export class EntryDto {
  @ApiProperty({
    type: 'integer',
    description: 'From 1 for each machine, without gaps.',
    example: 7,
  })
  sequence!: number;

  @ApiProperty({ format: 'date-time', example: '2026-12-18T09:30:00.000Z' })
  at!: string;

  @ApiProperty({ enum: ENTRY_KINDS, example: 'sale' })
  kind!: EntryKind;

  @ApiProperty({ type: String, nullable: true, example: 'receipt-1042' })
  idempotencyKey!: string | null;

  @ApiProperty(holdingsSchema('What came in; for a recount, the surplus.'))
  in!: HoldingsJson;

  @ApiProperty(holdingsSchema('What went out; for a recount, the shortfall.'))
  out!: HoldingsJson;

  @ApiProperty({ type: SaleDto, nullable: true, description: 'Null for the other kinds.' })
  sale!: SaleDto | null;
}

export class LedgerPageDto {
  @ApiProperty({ type: [EntryDto] })
  entries!: EntryDto[];

  @ApiProperty({
    type: 'integer',
    nullable: true,
    description: 'The `after` of the next page.',
    example: 100,
  })
  next!: number | null;
}

export function toEntryDto(entry: StoredEntry): EntryDto {
  const { sequence, kind, idempotencyKey, sale } = entry;
  return {
    sequence,
    at: new Date(entry.atMs).toISOString(),
    kind,
    idempotencyKey,
    in: holdingsToJson(entry.in),
    out: holdingsToJson(entry.out),
    sale: sale && { ...toSaleFiguresDto(sale), priceCurrency: sale.priceCurrency },
  };
}
