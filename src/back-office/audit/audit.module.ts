import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ClosingsModule } from '../../closings/closings.module.js';
import { LedgerEntry } from '../../ledger/entities/ledger-entry.entity.js';
import { LedgerModule } from '../../ledger/ledger.module.js';
import { MoneyModule } from '../../money/money.module.js';
import { StockModule } from '../../stock/stock.module.js';
import { AuditRepository } from './audit.repository.js';
import { AuditService } from './audit.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([LedgerEntry]),
    ClosingsModule,
    StockModule,
    LedgerModule,
    MoneyModule,
  ],
  providers: [AuditService, AuditRepository],
})
export class AuditModule {}
