import { Module } from '@nestjs/common';
import { ClosingsModule } from '../../closings/closings.module.js';
import { FleetModule } from '../../fleet/fleet.module.js';
import { MoneyModule } from '../../money/money.module.js';
import { StockModule } from '../../stock/stock.module.js';
import { MonitoringController } from './monitoring.controller.js';
import { MonitoringService } from './monitoring.service.js';

@Module({
  imports: [FleetModule, ClosingsModule, StockModule, MoneyModule],
  controllers: [MonitoringController],
  providers: [MonitoringService],
})
export class MonitoringModule {}
