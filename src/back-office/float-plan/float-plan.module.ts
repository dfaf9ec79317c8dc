import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module.js';
import { MoneyModule } from '../../money/money.module.js';
import { StockModule } from '../../stock/stock.module.js';
import { FloatPlanController } from './float-plan.controller.js';
import { FloatPlanService } from './float-plan.service.js';

@Module({
  imports: [StockModule, LedgerModule, MoneyModule],
  controllers: [FloatPlanController],
  providers: [FloatPlanService],
  exports: [FloatPlanService],
})
export class FloatPlanModule {}
