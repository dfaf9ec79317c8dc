import { Module } from '@nestjs/common';
import { LedgerModule } from '../ledger/ledger.module.js';
import { MachinesModule } from '../machines/machines.module.js';
import { MoneyModule } from '../money/money.module.js';
import { StockModule } from '../stock/stock.module.js';
import { DifferencesController } from './differences.controller.js';
import { DifferencesService } from './differences.service.js';
import { LaterEntriesService } from './later-entries.service.js';

@Module({
  imports: [StockModule, LedgerModule, MachinesModule, MoneyModule],
  controllers: [DifferencesController],
  providers: [DifferencesService, LaterEntriesService],
})
export class DifferencesModule {}
