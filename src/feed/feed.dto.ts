import { ApiProperty } from '@nestjs/swagger';
import { ClosingDto } from '../closings/closing.dto.js';
import { MachineEntryDto } from '../ledger/ledger.dto.js';
import { WholeNumberField } from '../platform/http/fields.js';
import { PageType } from '../platform/http/paging.js';
import { LimitField } from '../platform/http/queries.js';

export class FeedQuery {
  @WholeNumberField('The last `position` that the reader has stored.', { minimum: 0 })
  after: number = 0;

  @LimitField()
  limit: number = 100;
}

export class FeedItemDto extends MachineEntryDto {
  @ApiProperty({
    type: 'integer',
    description: 'From 1 without gaps, and the same for every reader.',
    example: 1,
  })
  position!: number;

  @ApiProperty({
    type: ClosingDto,
    nullable: true,
    description: 'The closing whose last entry this is.',
  })
  closing!: ClosingDto | null;
}

export class FeedPageDto extends PageType('items', FeedItemDto, 'integer') {}
