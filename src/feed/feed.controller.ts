import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { ROLES } from '../platform/common/caller.js';
import { LongRead } from '../platform/database/long-read.js';
import type { Page } from '../platform/formats/page.js';
import { Access } from '../platform/http/access.decorator.js';
import { CurrentLongRead } from '../platform/http/long-read.decorator.js';
import { Operation } from '../platform/http/operation.decorator.js';
import { FeedPageDto, FeedQuery } from './feed.dto.js';
import { FeedService } from './feed.service.js';

@ApiTags('Reports')
@Controller('api/v1/Feed')
export class FeedController {
  constructor(private readonly feed: FeedService) {}

  @Get()
  @Access(ROLES, 'all stores')
  @Operation('Follow the entries of all machines')
  @ApiOkResponse({
    description:
      'A page, in the order of the positions. `next` is null once the reader has caught up.',
    type: FeedPageDto,
  })
  getFeed(
    @Query() query: FeedQuery,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<Page<FeedPageDto>> {
    return this.feed.page(query, longRead);
  }
}
