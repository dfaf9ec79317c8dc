import { Module } from '@nestjs/common';
import { MachinesModule } from '../machines/machines.module.js';
import { MoneyModule } from '../money/money.module.js';
import { LaterEntriesRepository } from './later-entries.repository.js';
import { LedgerReadRepository } from './ledger-read.repository.js';
import { LedgerWriteRepository } from './ledger-write.repository.js';
import { LedgerController } from './ledger.controller.js';
import { LedgerService } from './ledger.service.js';
import { OpenDifferencesRepository } from './open-differences.repository.js';

@Module({
  imports: [MachinesModule, MoneyModule],
  controllers: [LedgerController],
  providers: [
    LedgerService,
    LedgerWriteRepository,
    LedgerReadRepository,
    LaterEntriesRepository,
    OpenDifferencesRepository,
  ],
  exports: [
    LedgerService,
    LedgerWriteRepository,
    LedgerReadRepository,
    LaterEntriesRepository,
    OpenDifferencesRepository,
  ],
})
export class LedgerModule {}
