import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsArray, IsObject, IsOptional } from 'class-validator';
import { LastClosingDto } from '../closings/closing.dto.js';
import type { Machine } from '../machines/machine.entity.js';
import type { HoldingsJson } from '../money/holdings.js';
import { MAX_PIECES_HELD } from '../money/limits.js';
import { type PiecesJson, piecesToJson } from '../money/pieces.js';
import { holdingsSchema, IsAmount, piecesSchema } from '../money/pieces.schema.js';
import type { JsonObject } from '../platform/common/json.js';
import { MACHINE_ID } from '../platform/common/machine-id.js';
import { type Amount, toMajor } from '../platform/common/units.js';
import { BooleanField, IsSingleLine, IsWholeNumber } from '../platform/http/fields.js';
import { PageType } from '../platform/http/paging.js';
import { IsMachineId, LimitField, StoreField } from '../platform/http/queries.js';
import { LaneStatusDto } from './lane-status.dto.js';

const NAME = { type: String, nullable: true, maxLength: 200, example: 'Lane 1' };
const CASHBOX_ONLY = {
  type: Number,
  isArray: true,
  description: 'Denominations of the default currency that it takes but cannot hand out.',
  example: [10000, 20000],
};
const MAX_CHANGE_PIECES = {
  type: 'integer',
  nullable: true,
  minimum: 1,
  description: 'The most pieces in one payout; null for no limit.',
  example: 30,
} as const;

const CAPACITY =
  'The most pieces that the recycler holds, in the default currency. A denomination that is not listed has no limit.';
const MAX_PAYOUT = {
  type: Number,
  nullable: true,
  minimum: 0,
  example: 5000,
  description: 'The most that its key may pay out at once; null for not at all.',
};
const STORE = { type: String, nullable: true, example: null };
const RETIRED = 'It is left out of the overview and the scrape, until any booking brings it back.';
const IF_LEFT_OUT = 'Left out, it stays as it is; null clears it.';

export class MachinePath {
  @ApiProperty({
    description: 'The machine, in any letter case.',
    pattern: MACHINE_ID.source,
    example: 'lane-1',
  })
  @IsMachineId()
  id!: string;
}

export class IdPageQuery {
  @ApiPropertyOptional({ description: 'The `next` of the page before.' })
  @IsOptional()
  @IsMachineId()
  after?: string;

  @LimitField()
  limit: number = 100;
}

export class MachinesQuery extends IdPageQuery {
  @StoreField()
  store?: string;
}

export class MachineSettingsDto {
  @ApiPropertyOptional(NAME)
  @IsOptional()
  @IsSingleLine()
  name?: string | null;

  @ApiPropertyOptional(CASHBOX_ONLY)
  @IsOptional()
  @IsArray({ message: 'cashboxOnly must be a list of denominations' })
  cashboxOnly?: unknown[] | null;

  @ApiPropertyOptional(MAX_CHANGE_PIECES)
  @IsOptional()
  @IsWholeNumber(1, MAX_PIECES_HELD)
  maxChangePieces?: number | null;

  @ApiPropertyOptional({
    ...piecesSchema(`${CAPACITY} ${IF_LEFT_OUT}`, { 100: 250, 1000: 30 }),
    nullable: true,
  })
  @IsOptional()
  @IsObject({ message: 'capacity must be an object from denomination to count, like {"100": 250}' })
  capacity?: JsonObject | null;

  @ApiPropertyOptional({ ...MAX_PAYOUT, description: `${MAX_PAYOUT.description} ${IF_LEFT_OUT}` })
  @IsOptional()
  @IsAmount()
  maxPayout?: Amount | null;

  @ApiPropertyOptional({ ...STORE, description: IF_LEFT_OUT })
  @IsOptional()
  @IsMachineId()
  store?: string | null;

  @ApiPropertyOptional({ type: Boolean, nullable: true, description: `${RETIRED} ${IF_LEFT_OUT}` })
  @BooleanField()
  retired?: boolean | null;
}

export class MachineDto {
  @ApiProperty({ example: 'lane-1' })
  id!: string;

  @ApiProperty(NAME)
  name!: string | null;

  @ApiProperty(CASHBOX_ONLY)
  cashboxOnly!: number[];

  @ApiProperty(MAX_CHANGE_PIECES)
  maxChangePieces!: number | null;

  @ApiProperty(holdingsSchema('What it holds.'))
  stock!: HoldingsJson;

  @ApiProperty(holdingsSchema('The part of the stock that lies in the cashbox.'))
  cashbox!: HoldingsJson;

  @ApiProperty(piecesSchema(CAPACITY, { 100: 250, 1000: 30 }))
  capacity!: PiecesJson;

  @ApiProperty(MAX_PAYOUT)
  maxPayout!: number | null;

  @ApiProperty({ type: 'integer', example: 0 })
  openDifferences!: number;

  @ApiProperty({ type: 'integer', description: 'Its newest entry, or 0.', example: 7 })
  lastSequence!: number;

  @ApiProperty({ type: LastClosingDto, nullable: true })
  lastClosing!: LastClosingDto | null;

  @ApiProperty(STORE)
  store!: string | null;

  @ApiProperty({ description: "Whether it is its store's safe.", example: false })
  safe!: boolean;

  @ApiProperty({ description: RETIRED, example: false })
  retired!: boolean;

  @ApiProperty({ description: 'Whether a key has been issued for it.', example: false })
  hasKey!: boolean;

  @ApiProperty({ type: LaneStatusDto, nullable: true, description: 'Null if it has sent none.' })
  status!: LaneStatusDto | null;
}

export class MachinePageDto extends PageType('machines', MachineDto, 'string') {}

export class MachineKeyDto {
  @ApiProperty({ description: 'Shown only this once.', example: 'lane-1.SECRET' })
  key!: string;
}

export function settingsToJson(
  machine: Machine,
  defaultCurrency: string,
): Pick<MachineDto, keyof MachineSettingsDto | 'safe'> {
  const maxPayout = machine.maxPayout[defaultCurrency];
  return {
    name: machine.name,
    cashboxOnly: (machine.cashboxOnly[defaultCurrency] ?? []).map(toMajor),
    maxChangePieces: machine.maxChangePieces,
    capacity: piecesToJson(new Map(machine.capacity[defaultCurrency])),
    maxPayout: maxPayout === undefined ? null : toMajor(maxPayout),
    store: machine.storeId,
    safe: machine.isSafe,
    retired: machine.isRetired,
  };
}
