import { ApiProperty } from '@nestjs/swagger';
import { ByField } from '../http/caller.decorator.js';
import { PageType } from '../http/paging.js';
import { AfterNumberField, LimitField } from '../http/queries.js';
import { type ChangeEvent, EVENT_KINDS } from './change-event.entity.js';
import type { Change } from './events.repository.js';

export class EventsQuery {
  @AfterNumberField()
  after: number = 0;

  @LimitField()
  limit: number = 100;
}

export class EventDto {
  @ApiProperty({ type: 'integer', example: 7 })
  id!: number;

  @ApiProperty({ format: 'date-time', example: '2026-12-18T09:30:00.000Z' })
  at!: string;

  @ByField()
  by!: string | null;

  @ApiProperty({ enum: EVENT_KINDS, enumName: 'EventKind', example: 'rate' })
  kind!: Change['kind'];

  @ApiProperty({ description: 'The code or id of what was changed.', example: 'EUR' })
  subject!: string;

  @ApiProperty({
    type: 'object',
    additionalProperties: true,
    nullable: true,
    description: 'Null for what is new.',
    example: { rate: 414 },
  })
  before!: object | null;

  @ApiProperty({ type: 'object', additionalProperties: true, example: { rate: 389.47 } })
  after!: object;
}

export class EventPageDto extends PageType('events', EventDto, 'integer') {}

export function toEventDto({ id, atMs, by, kind, subject, before, after }: ChangeEvent): EventDto {
  return { id, at: new Date(atMs).toISOString(), by, kind, subject, before, after };
}
