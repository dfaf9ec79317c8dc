import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { CheckoutModule } from '../checkout/checkout.module.js';
import { LedgerModule } from '../ledger/ledger.module.js';
import { MachinesModule } from '../machines/machines.module.js';
import { MoneyModule } from '../money/money.module.js';
import { StockModule } from '../stock/stock.module.js';
import { BusinessDayService } from './business-day.service.js';
import { CloseDayService } from './close-day.service.js';
import { Closing } from '../ledger/entities/closing.entity.js';
import { ClosingsController } from './closings.controller.js';
import { ClosingsRepository } from './closings.repository.js';
import { ClosingsService } from './closings.service.js';
import { JournalService } from './journal.service.js';
import { OpenPeriodService } from './open-period.service.js';
import { RecentRatesService } from './recent-rates.service.js';
import { ReviewService } from './review.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([Closing]),
    StockModule,
    CheckoutModule,
    LedgerModule,
    MachinesModule,
    MoneyModule,
  ],
  controllers: [ClosingsController],
  providers: [
    CloseDayService,
    OpenPeriodService,
    BusinessDayService,
    ReviewService,
    RecentRatesService,
    JournalService,
    ClosingsService,
    ClosingsRepository,
  ],
  exports: [CloseDayService, OpenPeriodService, ClosingsService, ClosingsRepository],
})
export class ClosingsModule {}
