import { Controller, Get, Query, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Operation } from '../../platform/http/operation.decorator.js';
import { RequestEnded } from '../../platform/http/request-ended.decorator.js';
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
  @Operation('List the machines, the most urgent first', {
    description:
      'Those that run low, then those with open differences, then the rest, each by its sales left.',
    type: OverviewDto,
  })
  getOverview(
    @Query() query: OverviewQuery,
    @RequestEnded() ended: AbortSignal,
  ): Promise<OverviewDto> {
    return this.overview.page(query, ended);
  }

  @Get('Summaries')
  @Operation('Sum up a period for each machine', {
    description: 'A page, in the order of the ids.',
    type: SummaryPageDto,
  })
  listSummaries(
    @Query() query: SummariesQuery,
    @RequestEnded() ended: AbortSignal,
  ): Promise<StreamableFile> {
    return this.summaries.page(query, ended);
  }
}
