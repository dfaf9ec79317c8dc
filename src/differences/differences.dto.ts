import { ApiProperty, IntersectionType, PickType } from '@nestjs/swagger';
import { EntryDto } from '../ledger/ledger.dto.js';
import type { Difference } from '../ledger/open-differences.repository.js';
import { toMajor } from '../platform/common/units.js';
import { PageType } from '../platform/http/paging.js';

export class OwedDto {
  @ApiProperty({
    description:
      'What the customer still has to get. Negative when they paid too little or got too much.',
    example: 100,
  })
  owed!: number;
}

export class DifferenceDto extends IntersectionType(
  PickType(EntryDto, ['sequence', 'at', 'kind', 'idempotencyKey']),
  OwedDto,
) {
  @ApiProperty({
    description: 'Of `owed`, and of the pieces that settle it: the default currency of that time.',
    example: 'HUF',
  })
  currency!: string;
}

export class DifferencePageDto extends PageType('differences', DifferenceDto, 'integer') {}

export function toDifferenceDto({
  sequence,
  atMs,
  kind,
  idempotencyKey,
  owed,
  currency,
}: Difference): DifferenceDto {
  return {
    sequence,
    at: new Date(atMs).toISOString(),
    kind,
    idempotencyKey,
    owed: toMajor(owed),
    currency,
  };
}
