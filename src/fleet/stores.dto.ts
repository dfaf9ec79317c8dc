import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsObject, IsOptional } from 'class-validator';
import type { PiecesJson } from '../money/pieces.js';
import { IsAmount, piecesSchema } from '../money/pieces.schema.js';
import type { JsonObject } from '../platform/common/json.js';
import { MACHINE_ID } from '../platform/common/machine-id.js';
import type { Amount } from '../platform/common/units.js';
import { IsSingleLine } from '../platform/http/fields.js';
import { PageType } from '../platform/http/paging.js';
import { IsMachineId } from '../platform/http/queries.js';

const NAME = { type: String, nullable: true, maxLength: 200, example: 'Main street' };
const TOLERANCE =
  "The discrepancy that a machine's day may have without approval, in the default currency.";

const PACKS =
  "The pieces in one roll or bundle of the store's bank, by denomination of the default currency. One that is not listed comes singly.";

export class StorePath {
  @ApiProperty({
    description: 'The store, in any letter case.',
    pattern: MACHINE_ID.source,
    example: 'main-street',
  })
  @IsMachineId()
  id!: string;
}

export class StoreSettingsDto {
  @ApiPropertyOptional(NAME)
  @IsOptional()
  @IsSingleLine()
  name?: string | null;

  @ApiPropertyOptional({
    type: Number,
    nullable: true,
    minimum: 0,
    description: TOLERANCE,
    example: 500,
  })
  @IsOptional()
  @IsAmount()
  tolerance?: Amount | null;

  @ApiPropertyOptional({
    type: String,
    nullable: true,
    description: "A new machine's id. It is made, and is this store's safe for good.",
    example: 'safe-1',
  })
  @IsOptional()
  @IsMachineId()
  safe?: string | null;

  @ApiPropertyOptional({ ...piecesSchema(PACKS, { 100: 50 }), nullable: true })
  @IsOptional()
  @IsObject({ message: 'packs must be an object from denomination to count, like {"100": 50}' })
  packs?: JsonObject | null;
}

export class StoreDto {
  @ApiProperty({ example: 'main-street' })
  id!: string;

  @ApiProperty(NAME)
  name!: string | null;

  @ApiProperty({ description: TOLERANCE, example: 500 })
  tolerance!: number;

  @ApiProperty({
    type: String,
    nullable: true,
    description: "Its safe's machine id.",
    example: 'safe-1',
  })
  safe!: string | null;

  @ApiProperty(piecesSchema(PACKS, { 100: 50 }))
  packs!: PiecesJson;
}

export class StorePageDto extends PageType('stores', StoreDto, 'string') {}
