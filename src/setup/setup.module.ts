import { Module } from '@nestjs/common';
import { AccessModule } from '../access/access.module.js';
import { LedgerModule } from '../ledger/ledger.module.js';
import { MachinesModule } from '../machines/machines.module.js';
import { MoneyModule } from '../money/money.module.js';
import { StockModule } from '../stock/stock.module.js';
import { MachinesController } from './machines.controller.js';
import { FleetService } from './fleet.service.js';

@Module({
  imports: [AccessModule, MachinesModule, StockModule, LedgerModule, MoneyModule],
  controllers: [MachinesController],
  providers: [FleetService],
  exports: [FleetService],
})
export class SetupModule {}
