import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { type Caller, ROLES } from '../../platform/common/caller.js';
import { LongRead } from '../../platform/database/long-read.js';
import type { Page } from '../../platform/formats/page.js';
import { Access } from '../../platform/http/access.decorator.js';
import { CurrentCaller } from '../../platform/http/caller.decorator.js';
import { CurrentLongRead } from '../../platform/http/long-read.decorator.js';
import { Operation } from '../../platform/http/operation.decorator.js';
import { OverviewDto, OverviewQuery, SummariesQuery, SummaryPageDto } from './overview.dto.js';
import { OverviewService } from './overview.service.js';
import { SummariesService } from './summaries.service.js';

@ApiTags('Reports')
@Controller('api/v1')
export class OverviewController {
  constructor(
    private readonly overview: OverviewService,
    private readonly summaries: SummariesService,
  ) {}

  @Get('Overview')
  @Access(ROLES, 'store')
  @Operation('List the machines, the most urgent first', ['STORE_NOT_FOUND'])
  @ApiOkResponse({
    description:
      'Those that run low, are silent or report trouble, then those with open differences, then the rest, each by its sales left.',
    type: OverviewDto,
  })
  getOverview(
    @Query() query: OverviewQuery,
    @CurrentCaller() caller: Caller,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<OverviewDto> {
    return this.overview.page(query, caller, longRead);
  }

  @Get('Summaries')
  @Access(ROLES, 'store')
  @Operation('Sum up a period for each machine', ['STORE_NOT_FOUND'])
  @ApiOkResponse({
    description:
      'A page, in the order of the ids. It ends early, with its `next`, after about two seconds.',
    type: SummaryPageDto,
  })
  listSummaries(
    @Query() query: SummariesQuery,
    @CurrentCaller() caller: Caller,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<Page<SummaryPageDto>> {
    return this.summaries.page(query, caller, longRead);
  }
}
