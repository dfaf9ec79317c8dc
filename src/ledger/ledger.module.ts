import { Module } from '@nestjs/common';
import { MachinesModule } from '../machines/machines.module.js';
import { MoneyModule } from '../money/money.module.js';
import { DifferencesRepository } from './differences.repository.js';
import { EntriesRepository } from './entries.repository.js';
import { LaterEntriesRepository } from './later-entries.repository.js';
import { LedgerController } from './ledger.controller.js';
import { LedgerRepository } from './ledger.repository.js';
import { LedgerService } from './ledger.service.js';

@Module({
  imports: [MachinesModule, MoneyModule],
  controllers: [LedgerController],
  providers: [
    LedgerService,
    LedgerRepository,
    EntriesRepository,
    LaterEntriesRepository,
    DifferencesRepository,
  ],
  exports: [
    LedgerService,
    LedgerRepository,
    EntriesRepository,
    LaterEntriesRepository,
    DifferencesRepository,
  ],
})
export class LedgerModule {}
