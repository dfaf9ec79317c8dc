import { Module } from '@nestjs/common';
import { CheckoutModule } from '../checkout/checkout.module.js';
import { MachinesModule } from '../machines/machines.module.js';
import { MoneyModule } from '../money/money.module.js';
import { StockModule } from '../stock/stock.module.js';
import { AuditService } from './audit.service.js';
import { EntriesRepository } from './entries.repository.js';
import { FloatPlanService } from './float-plan/float-plan.service.js';
import { LedgerService } from './ledger.service.js';
import { ReportsController } from './reports.controller.js';

@Module({
  imports: [CheckoutModule, StockModule, MachinesModule, MoneyModule],
  controllers: [ReportsController],
  providers: [LedgerService, FloatPlanService, AuditService, EntriesRepository],
})
export class ReportsModule {}
