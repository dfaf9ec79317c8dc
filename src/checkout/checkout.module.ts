import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { EntryDetails } from '../ledger/entities/entry-details.entity.js';
import { Sale } from '../ledger/entities/sale.entity.js';
import { LedgerModule } from '../ledger/ledger.module.js';
import { MachinesModule } from '../machines/machines.module.js';
import { MoneyModule } from '../money/money.module.js';
import { StockModule } from '../stock/stock.module.js';
import { AcceptedPiecesService } from './accepted-pieces.service.js';
import { CheckoutController } from './checkout.controller.js';
import { CheckoutService } from './checkout.service.js';
import { ReceiptLine } from './receipts/receipt-line.entity.js';
import { ReceiptsExportService } from './receipts/receipts-export.service.js';
import { ReceiptsController } from './receipts/receipts.controller.js';
import { ReceiptsRepository } from './receipts/receipts.repository.js';
import { ReceiptsService } from './receipts/receipts.service.js';
import { SaleCalculator } from './sale-calculator.js';
import { SalesRepository } from './sales.repository.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([Sale, ReceiptLine, EntryDetails]),
    StockModule,
    LedgerModule,
    MachinesModule,
    MoneyModule,
  ],
  controllers: [CheckoutController, ReceiptsController],
  providers: [
    CheckoutService,
    SaleCalculator,
    AcceptedPiecesService,
    SalesRepository,
    ReceiptsService,
    ReceiptsExportService,
    ReceiptsRepository,
  ],
  exports: [ReceiptsRepository, ReceiptsService],
})
export class CheckoutModule {}
