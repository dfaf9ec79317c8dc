import { ApiProperty, PickType } from '@nestjs/swagger';
import { SummaryDto } from '../ledger/summary.dto.js';
import { sumToMajor, toCurrencySummaries } from '../ledger/totals.js';
import { type Place, PLACES } from '../machines/machine.js';
import { type CashLine, fromLines, type HoldingsJson, holdingsToJson } from '../money/holdings.js';
import { type PiecesJson, piecesToJson } from '../money/pieces.js';
import { holdingsSchema, piecesSchema } from '../money/pieces.schema.js';
import { rateToNumber, toMajor } from '../platform/common/units.js';
import { ByField } from '../platform/http/caller.decorator.js';
import { PageType } from '../platform/http/paging.js';
import type { Closing } from '../ledger/entities/closing.entity.js';
import { figuresOf, type SalesOfDate } from './closing.js';

export class SalesOfDateDto {
  @ApiProperty({ example: '2026-12-18' })
  date!: string;

  @ApiProperty({ description: 'Of the prices.', example: 'HUF' })
  currency!: string;

  @ApiProperty({ type: 'integer', example: 1 })
  sales!: number;

  @ApiProperty({ example: 3200 })
  revenue!: number;
}

export class CurrentClosingDto extends PickType(SummaryDto, ['sales', 'currencies']) {
  @ApiProperty({ description: 'The business day.', example: '2026-12-18' })
  day!: string;

  @ApiProperty({ type: 'integer', example: 1 })
  firstSequence!: number;

  @ApiProperty({
    type: 'integer',
    description: 'Below `firstSequence` while there is no entry.',
    example: 310,
  })
  lastSequence!: number;

  @ApiProperty({
    type: [SalesOfDateDto],
    nullable: true,
    description: 'Its sales by their dates, oldest first. Null in a closing of release 1.2.',
  })
  days!: SalesOfDateDto[] | null;
}

export class NamesDto {
  @ApiProperty({ type: String, nullable: true, example: 'Lane 1' })
  machine!: string | null;

  @ApiProperty({ type: String, nullable: true, example: 'Main street' })
  store!: string | null;

  @ApiProperty({ type: String, nullable: true, example: null })
  by!: string | null;
}

export class CountDto {
  @ApiProperty({ enum: PLACES, enumName: 'Place', example: 'recycler' })
  place!: Place;

  @ApiProperty({ example: 'HUF' })
  currency!: string;

  @ApiProperty(piecesSchema('What the books had there.', { 100: 42 }))
  expected!: PiecesJson;

  @ApiProperty(piecesSchema('What was found.', { 100: 41 }))
  counted!: PiecesJson;
}

export class ExchangeDto {
  @ApiProperty({ example: 'EUR' })
  currency!: string;

  @ApiProperty({ example: 20 })
  inserted!: number;

  @ApiProperty({ example: 'HUF' })
  paidCurrency!: string;

  @ApiProperty({ description: 'What it was taken for.', example: 8140 })
  paid!: number;

  @ApiProperty({ example: 400 })
  lowestRate!: number;

  @ApiProperty({ example: 414 })
  highestRate!: number;
}

export class ApprovalDto {
  @ByField()
  by!: string | null;

  @ApiProperty({ format: 'date-time', example: '2026-12-18T21:30:00.000Z' })
  at!: string;

  @ApiProperty({ example: 'Counted again' })
  note!: string;
}

export class ClosingDto extends CurrentClosingDto {
  @ApiProperty({ example: 'lane-1' })
  machine!: string;

  @ApiProperty({ type: String, nullable: true, example: 'main-street' })
  store!: string | null;

  @ApiProperty({
    type: 'integer',
    description: 'From 1 for each machine, without gaps.',
    example: 1,
  })
  number!: number;

  @ApiProperty({ format: 'date-time', example: '2026-12-18T21:30:00.000Z' })
  at!: string;

  @ByField()
  by!: string | null;

  @ApiProperty({ type: String, nullable: true, example: null })
  note!: string | null;

  @ApiProperty({ example: 'Europe/Budapest' })
  timeZone!: string;

  @ApiProperty({ type: NamesDto, description: 'As they were called then.' })
  names!: NamesDto;

  @ApiProperty({ type: [ExchangeDto], description: 'The foreign cash that customers brought.' })
  exchanges!: ExchangeDto[];

  @ApiProperty({ type: [CountDto], description: 'What is not listed was not counted.' })
  counts!: CountDto[];

  @ApiProperty(holdingsSchema('What it took out.'))
  takings!: HoldingsJson;

  @ApiProperty(holdingsSchema('What it put in.'))
  load!: HoldingsJson;

  @ApiProperty(holdingsSchema('What it left in the machine.'))
  stock!: HoldingsJson;

  @ApiProperty({ type: 'integer', description: 'How many it covers.', example: 0 })
  reversals!: number;

  @ApiProperty({ type: 'integer', description: 'How many were open then.', example: 0 })
  openDifferences!: number;

  @ApiProperty({
    description: 'Its write-offs, and what its counts leave unexplained, each taken as positive.',
    example: 100,
  })
  discrepancy!: number;

  @ApiProperty({ description: 'Of `discrepancy` and `tolerance`.', example: 'HUF' })
  currency!: string;

  @ApiProperty({ type: Number, nullable: true, description: 'Null in no store.', example: 500 })
  tolerance!: number | null;

  @ApiProperty({ example: false })
  needsApproval!: boolean;

  @ApiProperty({
    type: ApprovalDto,
    nullable: true,
    description: 'The one field that is set later, and once.',
  })
  approval!: ApprovalDto | null;

  @ApiProperty({ description: 'SHA-256, in hex.', example: '0'.repeat(64) })
  seal!: string;

  @ApiProperty({ type: String, nullable: true, description: 'Null in the first.', example: null })
  previousSeal!: string | null;

  @ApiProperty({
    type: 'object',
    additionalProperties: { type: 'number' },
    nullable: true,
    description: 'By code: the rate of each foreign discrepancy. Null in a closing of release 1.2.',
    example: { EUR: 414 },
  })
  discrepancyRates!: Record<string, number> | null;

  @ApiProperty({ description: 'Whether the lane changed its store with it.', example: false })
  handedOver!: boolean;

  // Not an enum, since a generated client would reject the reasons that later releases add.
  @ApiProperty({
    type: [String],
    nullable: true,
    description:
      'Why it needs approval, such as `DISCREPANCY`. Later releases may add names. Null in a closing of release 1.2 or 1.3.',
    example: [],
  })
  approvalReasons!: string[] | null;
}

export class ClosingPageDto extends PageType('closings', ClosingDto, 'string') {}

export class LastClosingDto extends PickType(ClosingDto, ['number', 'day', 'at', 'lastSequence']) {}

export function toSalesOfDateDto(day: SalesOfDate): SalesOfDateDto {
  return { ...day, revenue: sumToMajor(day.revenue) };
}

export function toClosingDto(closing: Closing): ClosingDto {
  const { number, firstSequence, lastSequence, day, approvedAtMs, seal, previousSeal } = closing;
  const figures = figuresOf(closing);
  const { by, note, timeZone, names, sales, reversals, openDifferences, currency, tolerance } =
    figures;
  const holdings = (lines: CashLine[]): HoldingsJson => holdingsToJson(fromLines(lines));
  return {
    machine: closing.machineId,
    store: closing.storeId,
    number,
    firstSequence,
    lastSequence,
    day,
    at: new Date(closing.atMs).toISOString(),
    by,
    note,
    timeZone,
    names,
    sales,
    currencies: toCurrencySummaries(figures.currencies),
    exchanges: figures.exchanges.map((exchanged) => ({
      ...exchanged,
      inserted: sumToMajor(exchanged.inserted),
      paid: sumToMajor(exchanged.paid),
      lowestRate: rateToNumber(exchanged.lowestRate),
      highestRate: rateToNumber(exchanged.highestRate),
    })),
    counts: figures.counts.map((count) => ({
      ...count,
      expected: piecesToJson(new Map(count.expected)),
      counted: piecesToJson(new Map(count.counted)),
    })),
    takings: holdings(figures.takings),
    load: holdings(figures.load),
    stock: holdings(figures.stock),
    reversals,
    openDifferences,
    discrepancy: sumToMajor(figures.discrepancy),
    currency,
    tolerance: tolerance && toMajor(tolerance),
    needsApproval: closing.needsApproval === 1,
    approval:
      approvedAtMs === null
        ? null
        : {
            by: closing.approvedBy,
            at: new Date(approvedAtMs).toISOString(),
            note: closing.approvalNote!,
          },
    seal,
    previousSeal,
    days: figures.days?.map(toSalesOfDateDto) ?? null,
    discrepancyRates: figures.discrepancyRates
      ? Object.fromEntries(
          Object.entries(figures.discrepancyRates).map(([code, rate]) => [
            code,
            rateToNumber(rate),
          ]),
        )
      : null,
    handedOver: figures.handedOver ?? false,
    approvalReasons: figures.approvalReasons ?? null,
  };
}
