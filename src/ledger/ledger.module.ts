import { Module } from '@nestjs/common';
import { MachinesModule } from '../machines/machines.module.js';
import { MoneyModule } from '../money/money.module.js';
import { LaterEntriesRepository } from './later-entries.repository.js';
import { EntriesRepository } from './ledger-read.repository.js';
import { LedgerRepository } from './ledger-write.repository.js';
import { LedgerController } from './ledger.controller.js';
import { LedgerService } from './ledger.service.js';
import { DifferencesRepository } from './open-differences.repository.js';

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
