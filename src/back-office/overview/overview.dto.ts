import { ApiProperty, ApiPropertyOptional, IntersectionType, PickType } from '@nestjs/swagger';
import { IsOptional } from 'class-validator';
import { MachineDto, MachinePageDto, MachinesQuery } from '../../fleet/machines.dto.js';
import { PeriodQuery } from '../../ledger/ledger.queries.js';
import { SummaryDto } from '../../ledger/summary.dto.js';
import { IsSingleLine } from '../../platform/http/fields.js';
import { NextField } from '../../platform/http/paging.js';
import { AfterNumberField, LimitField, StoreField } from '../../platform/http/queries.js';

const MAX_LANES_PER_PAGE = 100;

export class OverviewQuery {
  @ApiPropertyOptional({
    description: 'Only machines whose id or name holds this, whatever the case and accents.',
    maxLength: 200,
  })
  @IsOptional()
  @IsSingleLine()
  search?: string;

  @StoreField("Only this store's lanes.")
  store?: string;

  @AfterNumberField()
  after: number = 0;

  @LimitField(20, MAX_LANES_PER_PAGE)
  limit: number = 20;
}

export class LaneDto extends MachineDto {
  @ApiProperty({
    type: 'integer',
    nullable: true,
    description: "As the float plan's, but at most 1,000. Null while it has too few sales to tell.",
    example: 106,
  })
  salesLeft!: number | null;

  @ApiProperty({ description: 'Whether it has fewer than 50 sales left.' })
  runningLow!: boolean;
}

export class OverviewDto {
  @ApiProperty({ type: [LaneDto] })
  lanes!: LaneDto[];

  @ApiProperty({ type: 'integer', description: 'How many machines match.', example: 12 })
  total!: number;

  @ApiProperty({
    type: 'integer',
    description:
      'How many of those may stand too low, because their sales left are not yet known. Each request works out some more.',
    example: 0,
  })
  pending!: number;

  @NextField('integer')
  next!: number | null;
}

export class SummariesQuery extends IntersectionType(
  PickType(PeriodQuery, ['from', 'to']),
  MachinesQuery,
) {}

export class MachineSummaryDto extends IntersectionType(
  PickType(MachineDto, ['id', 'name']),
  SummaryDto,
) {}

export class SummaryPageDto extends PickType(MachinePageDto, ['next']) {
  @ApiProperty({ type: [MachineSummaryDto] })
  summaries!: MachineSummaryDto[];
}
