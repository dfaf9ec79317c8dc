import { Module } from '@nestjs/common';
import { MoneyModule } from '../../money/money.module.js';
import { StockModule } from '../../stock/stock.module.js';
import { FloatPlanController } from './float-plan.controller.js';
import { FloatPlanService } from './float-plan.service.js';
import { VisitsRepository } from './visits.repository.js';

@Module({
  imports: [StockModule, MoneyModule],
  controllers: [FloatPlanController],
  providers: [VisitsRepository, FloatPlanService],
  exports: [FloatPlanService],
})
export class FloatPlanModule {}
