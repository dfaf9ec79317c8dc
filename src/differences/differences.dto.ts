import { ApiProperty, IntersectionType, PickType } from '@nestjs/swagger';
import { toMajor } from '../platform/common/units.js';
import { WholeNumber } from '../platform/http/fields.js';
import { NextPosition } from '../platform/http/json-page.js';
import type { Difference } from '../ledger/differences.repository.js';
import { EntryDto } from '../ledger/ledger.dto.js';

export class SequencePath {
  @ApiProperty({
    type: 'integer',
    minimum: 1,
    description: 'The `Ledger-Sequence` of the sale, cancel or payout.',
    example: 2,
  })
  @WholeNumber(0, Number.MAX_SAFE_INTEGER)
  sequence!: number;
}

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
) {}

export class DifferencePageDto {
  @ApiProperty({ type: [DifferenceDto] })
  differences!: DifferenceDto[];

  @NextPosition()
  next!: number | null;
}

export function toDifferenceDto({
  sequence,
  atMs,
  kind,
  idempotencyKey,
  owed,
}: Difference): DifferenceDto {
  return { sequence, at: new Date(atMs).toISOString(), kind, idempotencyKey, owed: toMajor(owed) };
}
