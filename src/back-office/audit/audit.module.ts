import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AccessModule } from '../../access/access.module.js';
import { CheckoutModule } from '../../checkout/checkout.module.js';
import { ClosingsModule } from '../../closings/closings.module.js';
import { LedgerEntry } from '../../ledger/entities/ledger-entry.entity.js';
import { LedgerModule } from '../../ledger/ledger.module.js';
import { MoneyModule } from '../../money/money.module.js';
import { StockModule } from '../../stock/stock.module.js';
import { ApprovalAuditService } from './approval-audit.service.js';
import { AuditRepository } from './audit.repository.js';
import { AuditService } from './audit.service.js';
import { LinkAuditService } from './link-audit.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([LedgerEntry]),
    AccessModule,
    CheckoutModule,
    ClosingsModule,
    StockModule,
    LedgerModule,
    MoneyModule,
  ],
  providers: [AuditService, LinkAuditService, ApprovalAuditService, AuditRepository],
})
export class AuditModule {}
