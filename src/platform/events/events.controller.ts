import { Controller, Get, Query, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { UnitOfWork } from '../database/unit-of-work.js';
import { Access } from '../http/access.decorator.js';
import { jsonPage } from '../http/json-page.js';
import { RequestEnded } from '../http/long-read.decorator.js';
import { Operation } from '../http/operation.decorator.js';
import type { ChangeEvent } from './change-event.entity.js';
import { EventPageDto, EventsQuery, toEventDto } from './events.dto.js';
import { EventsRepository } from './events.repository.js';

const SLICE_SIZE = 50;

@ApiTags('Staff')
@Controller('api/v1/Events')
export class EventsController {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly events: EventsRepository,
  ) {}

  @Get()
  @Access(['auditor', 'manager'], 'all stores')
  @Operation('List who changed a rate, a machine, a key, a store or a person', {
    description: 'A page, the newest first.',
    type: EventPageDto,
  })
  listEvents(
    @Query() { after, limit }: EventsQuery,
    @RequestEnded() ended: AbortSignal,
  ): Promise<StreamableFile> {
    const slices = this.unitOfWork
      .longRead(ended)
      .slices<ChangeEvent>(SLICE_SIZE, (tx, previous) =>
        this.events.newestBefore(
          tx,
          previous?.id ?? (after || Number.MAX_SAFE_INTEGER),
          SLICE_SIZE,
        ),
      );
    return jsonPage('events', slices, limit, { item: toEventDto, next: ({ id }) => id });
  }
}
