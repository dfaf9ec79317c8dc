import { Module } from '@nestjs/common';
import { AccessModule } from '../access/access.module.js';
import { ClosingsModule } from '../closings/closings.module.js';
import { LedgerModule } from '../ledger/ledger.module.js';
import { MachinesModule } from '../machines/machines.module.js';
import { MoneyModule } from '../money/money.module.js';
import { StockModule } from '../stock/stock.module.js';
import { AdjustController } from './adjust.controller.js';
import { AdjustService } from './adjust.service.js';
import { FleetService } from './fleet.service.js';
import { LaneStatusService } from './lane-status.service.js';
import { MachineSettingsService } from './machine-settings.service.js';
import { MachinesController } from './machines.controller.js';
import { StoresController } from './stores.controller.js';
import { StoresService } from './stores.service.js';

@Module({
  imports: [AccessModule, MachinesModule, StockModule, LedgerModule, ClosingsModule, MoneyModule],
  controllers: [MachinesController, StoresController, AdjustController],
  providers: [
    FleetService,
    MachineSettingsService,
    LaneStatusService,
    StoresService,
    AdjustService,
  ],
  exports: [FleetService, StoresService],
})
export class FleetModule {}
