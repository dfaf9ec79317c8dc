import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { ROLES } from '../../platform/common/caller.js';
import { LongRead } from '../../platform/database/long-read.js';
import { Access } from '../../platform/http/access.decorator.js';
import { CurrentLongRead } from '../../platform/http/long-read.decorator.js';
import { Operation } from '../../platform/http/operation.decorator.js';
import { FloatPlanDto, FloatPlanQuery } from './float-plan.dto.js';
import { FloatPlanService } from './float-plan.service.js';

@ApiTags('Reports')
@Controller('api/v1')
export class FloatPlanController {
  constructor(private readonly plans: FloatPlanService) {}

  @Get('FloatPlan')
  @Access(ROLES)
  @Operation('Plan what to load', ['MACHINE_NOT_FOUND', 'NOT_ENOUGH_HISTORY'])
  @ApiOkResponse({ description: "From the machine's own sales.", type: FloatPlanDto })
  getFloatPlan(
    @Query() { machine, sales }: FloatPlanQuery,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<FloatPlanDto> {
    return this.plans.plan(machine, sales, longRead);
  }
}
