import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { LongRead, SLICE_SIZE } from '../database/long-read.js';
import { type Page, toPage } from '../formats/page.js';
import { Access } from '../http/access.decorator.js';
import { CurrentLongRead } from '../http/long-read.decorator.js';
import { Operation } from '../http/operation.decorator.js';
import type { ChangeEvent } from './change-event.entity.js';
import { EventPageDto, EventsQuery, toEventDto } from './events.dto.js';
import { EventsRepository } from './events.repository.js';

@ApiTags('Staff')
@Controller('api/v1/Events')
export class EventsController {
  constructor(private readonly events: EventsRepository) {}

  @Get()
  @Access(['auditor', 'manager'], 'all stores')
  @Operation('List who changed a rate, a machine, a key, a store or a person')
  @ApiOkResponse({ description: 'A page, the newest first.', type: EventPageDto })
  listEvents(
    @Query() { after, limit }: EventsQuery,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<Page<EventPageDto>> {
    const start = after || Number.MAX_SAFE_INTEGER;
    const slices = longRead.slices<ChangeEvent>(SLICE_SIZE.scanned, (tx, previous, size) =>
      this.events.newestBefore(tx, previous?.id ?? start, size),
    );
    return toPage('events', slices, { limit, toDto: toEventDto, cursorOf: ({ id }) => id });
  }
}
