import { ApiProperty, PickType } from '@nestjs/swagger';
import type { Machine } from '../machines/machine.entity.js';
import { shownInCashbox } from '../machines/machine.js';
import { type HoldingsJson, holdingsToJson } from '../money/holdings.js';
import { holdingsSchema } from '../money/pieces.schema.js';
import { rateToNumber, toMajor } from '../platform/common/units.js';
import { ByField } from '../platform/http/caller.decorator.js';
import { PageType } from '../platform/http/paging.js';
import { ENTRY_KINDS, type EntryKind } from './entry.js';
import { SaleFiguresDto, toSaleFiguresDto } from './sale-figures.js';
import type { StoredEntry } from './stored-entry.js';

export class SaleDto extends SaleFiguresDto {
  @ApiProperty({ description: 'Of all amounts in this sale.', example: 'HUF' })
  priceCurrency!: string;
}

export class CancelDto extends PickType(SaleFiguresDto, ['currency', 'rate', 'paid']) {
  @ApiProperty({ description: 'paid, less what was due back.', example: 0 })
  rounding!: number;
}

export class PayoutDto {
  @ApiProperty({
    description: 'What was asked for; 0 where a machine key went above its limit.',
    example: 1983,
  })
  amount!: number;

  @ApiProperty({ description: 'amount, less what was due.', example: -2 })
  rounding!: number;
}

export class CashboxFlowDto {
  @ApiProperty(holdingsSchema("The part of the entry's `in` that went to the cashbox."))
  in!: HoldingsJson;

  @ApiProperty(holdingsSchema("The part of the entry's `out` that came from there."))
  out!: HoldingsJson;
}

export class CounterpartDto {
  @ApiProperty({ example: 'safe-1' })
  machine!: string;

  @ApiProperty({ type: 'integer', example: 7 })
  sequence!: number;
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

  @ApiProperty({ enum: ENTRY_KINDS, enumName: 'EntryKind', example: 'sale' })
  kind!: EntryKind;

  @ApiProperty({ type: String, nullable: true, example: '5f0c7a52-9d1e-4b6a-8c37-2e94b1d0a6f3' })
  idempotencyKey!: string | null;

  @ApiProperty(holdingsSchema('What came in; for a recount, the surplus.'))
  in!: HoldingsJson;

  @ApiProperty(holdingsSchema('What went out; for a recount, the shortfall.'))
  out!: HoldingsJson;

  @ApiProperty({ type: SaleDto, nullable: true, description: 'Null for the other kinds.' })
  sale!: SaleDto | null;

  @ApiProperty({ type: CancelDto, nullable: true, description: 'Null for the other kinds.' })
  cancel!: CancelDto | null;

  @ApiProperty({ type: PayoutDto, nullable: true, description: 'Null for the other kinds.' })
  payout!: PayoutDto | null;

  @ApiProperty({ type: CashboxFlowDto })
  cashbox!: CashboxFlowDto;

  @ApiProperty({ description: 'What this entry adds to what a customer is owed.', example: 0 })
  owed!: number;

  @ApiProperty({
    type: 'integer',
    nullable: true,
    description: 'The entry that a correction or a settlement is about.',
    example: null,
  })
  refersTo!: number | null;

  @ApiProperty({ type: String, nullable: true, example: null })
  note!: string | null;

  @ApiProperty({
    type: 'integer',
    nullable: true,
    description: 'The load or withdrawal that this entry undoes.',
    example: null,
  })
  reverses!: number | null;

  @ApiProperty({ description: 'A recount that the service booked itself.', example: false })
  implied!: boolean;

  @ApiProperty({ description: 'For a settlement without pieces: what was still owed.', example: 0 })
  writtenOff!: number;

  @ApiProperty({
    type: CounterpartDto,
    nullable: true,
    description: 'The other side of a transfer between a lane and its safe.',
  })
  counterpart!: CounterpartDto | null;

  @ByField()
  by!: string | null;

  @ApiProperty({
    type: String,
    format: 'date-time',
    nullable: true,
    description: 'When the cash moved, if `at` does not say so.',
    example: null,
  })
  occurredAt!: string | null;

  @ApiProperty({
    type: String,
    nullable: true,
    description: "The POS's number for this payment.",
    example: 'R-1042',
  })
  receipt!: string | null;

  @ApiProperty({
    type: String,
    nullable: true,
    description: 'The receipt that this payout refunds.',
    example: null,
  })
  refundOf!: string | null;
}

export class MachineEntryDto {
  @ApiProperty({ example: 'lane-1' })
  machine!: string;

  @ApiProperty({ type: EntryDto })
  entry!: EntryDto;
}

export class LedgerPageDto extends PageType('entries', EntryDto, 'integer') {}

export function toEntryDto(
  entry: StoredEntry,
  machine: Machine,
  defaultCurrency: string,
): EntryDto {
  const { sequence, kind, idempotencyKey, sale, owed } = entry;
  const { cancel, payout } = entry.figures ?? {};
  const ofCashbox = (direction: 'in' | 'out'): HoldingsJson =>
    holdingsToJson(
      shownInCashbox(
        { machine, held: entry[direction], cashbox: entry.cashbox[direction] },
        defaultCurrency,
      ),
    );
  return {
    sequence,
    at: new Date(entry.atMs).toISOString(),
    kind,
    idempotencyKey,
    in: holdingsToJson(entry.in),
    out: holdingsToJson(entry.out),
    sale: sale && { ...toSaleFiguresDto(sale, owed), priceCurrency: sale.priceCurrency },
    cancel: cancel
      ? {
          currency: cancel.currency,
          rate: rateToNumber(cancel.rate),
          paid: toMajor(cancel.paid),
          rounding: toMajor(cancel.rounding),
        }
      : null,
    payout: payout ? { amount: toMajor(payout.amount), rounding: toMajor(payout.rounding) } : null,
    cashbox: { in: ofCashbox('in'), out: ofCashbox('out') },
    owed: toMajor(owed),
    refersTo: entry.refersTo ?? null,
    note: entry.note ?? null,
    reverses: entry.reverses ?? null,
    implied: entry.implied,
    counterpart: entry.counterpart ?? null,
    by: entry.by,
    writtenOff: toMajor(entry.writtenOff),
    occurredAt:
      entry.occurredAtMs === undefined ? null : new Date(entry.occurredAtMs).toISOString(),
    receipt: entry.receipt ?? null,
    refundOf: entry.refundOf ?? null,
  };
}
