import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { MachinesModule } from '../machines/machines.module.js';
import { MoneyModule } from '../money/money.module.js';
import { Closing } from './entities/closing.entity.js';
import { EntryDetails } from './entities/entry-details.entity.js';
import { EntryLink } from './entities/entry-link.entity.js';
import { LedgerEntry } from './entities/ledger-entry.entity.js';
import { OpenDifference } from './entities/open-difference.entity.js';
import { Sale } from './entities/sale.entity.js';
import { LedgerReadRepository } from './ledger-read.repository.js';
import { LedgerWriteRepository } from './ledger-write.repository.js';
import { LedgerController } from './ledger.controller.js';
import { LedgerService } from './ledger.service.js';
import { OpenDifferencesRepository } from './open-differences.repository.js';
import { RecountsRepository } from './recounts.repository.js';
import { StoreHistoryRepository } from './store-history.repository.js';

const PROVIDERS = [
  LedgerService,
  LedgerWriteRepository,
  LedgerReadRepository,
  RecountsRepository,
  OpenDifferencesRepository,
  StoreHistoryRepository,
];

@Module({
  imports: [
    TypeOrmModule.forFeature([LedgerEntry, Sale, EntryDetails, EntryLink, OpenDifference, Closing]),
    MachinesModule,
    MoneyModule,
  ],
  controllers: [LedgerController],
  providers: PROVIDERS,
  exports: PROVIDERS,
})
export class LedgerModule {}
