import { Controller, Get, StreamableFile } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiProperty } from '@nestjs/swagger';
import { prometheusContentType } from 'prom-client';
import { LongRead } from '../../platform/database/long-read.js';
import { Access } from '../../platform/http/access.decorator.js';
import { CurrentLongRead } from '../../platform/http/long-read.decorator.js';
import { ErrorResponses } from '../../platform/http/operation.decorator.js';
import { MonitoringService } from './monitoring.service.js';

export class HealthDto {
  @ApiProperty({ enum: ['ok'] })
  status!: 'ok';
}

@Controller()
export class MonitoringController {
  constructor(private readonly monitoring: MonitoringService) {}

  @Get('health/live')
  @Access(['anyone'])
  @ApiOperation({ summary: 'See whether the process answers' })
  @ApiOkResponse({ description: 'It does.', type: HealthDto })
  @ErrorResponses(['INVALID_REQUEST', 'UNAVAILABLE'])
  getLiveness(): HealthDto {
    return { status: 'ok' };
  }

  @Get('health/ready')
  @Access(['anyone'])
  @ApiOperation({ summary: 'See whether the database answers' })
  @ApiOkResponse({ description: 'It does.', type: HealthDto })
  @ErrorResponses(['INVALID_REQUEST', 'INTERNAL_ERROR', 'UNAVAILABLE'])
  getReadiness(): Promise<HealthDto> {
    return this.monitoring.checkDatabase();
  }

  @Get('metrics')
  @ApiOperation({ summary: 'Read the metrics' })
  @ApiOkResponse({
    description: "In Prometheus's text format.",
    content: { 'text/plain': { schema: { type: 'string', example: 'checkout_sales_total 12' } } },
  })
  @ErrorResponses(['UNAUTHORIZED', 'FORBIDDEN', 'INTERNAL_ERROR', 'UNAVAILABLE'])
  async getMetrics(@CurrentLongRead() longRead: LongRead): Promise<StreamableFile> {
    return new StreamableFile(await this.monitoring.scrape(longRead), {
      type: prometheusContentType,
    });
  }
}
