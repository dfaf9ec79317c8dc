import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { EntryLink } from '../ledger/entities/entry-link.entity.js';
import { LedgerModule } from '../ledger/ledger.module.js';
import { MachinesModule } from '../machines/machines.module.js';
import { MoneyModule } from '../money/money.module.js';
import { AdjustmentPipe } from './adjustment.pipe.js';
import { BookingService } from './booking/booking.service.js';
import { DotnetStockRepository } from './dotnet-stock.repository.js';
import { DotnetTakeoverService } from './dotnet-takeover.service.js';
import { LaterCountsService } from './later-counts.service.js';
import { OffsetSum } from './offset-sum.entity.js';
import { OffsetSumsRepository } from './offset-sums.repository.js';
import { ReversalsController } from './reversals.controller.js';
import { ReversalsService } from './reversals.service.js';
import { StockCalculator } from './stock-calculator.js';
import { StockLine } from './stock-line.entity.js';
import { StockController } from './stock.controller.js';
import { StockRepository } from './stock.repository.js';
import { StockService } from './stock.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([StockLine, OffsetSum, EntryLink]),
    LedgerModule,
    MachinesModule,
    MoneyModule,
  ],
  controllers: [StockController, ReversalsController],
  providers: [
    StockService,
    StockCalculator,
    AdjustmentPipe,
    ReversalsService,
    BookingService,
    LaterCountsService,
    StockRepository,
    OffsetSumsRepository,
    DotnetTakeoverService,
    DotnetStockRepository,
  ],
  exports: [
    AdjustmentPipe,
    BookingService,
    LaterCountsService,
    StockCalculator,
    StockRepository,
    OffsetSumsRepository,
  ],
})
export class StockModule {}
