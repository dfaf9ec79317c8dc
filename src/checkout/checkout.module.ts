import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { MoneyModule } from '../money/money.module.js';
import { StockModule } from '../stock/stock.module.js';
import { AcceptedPiecesService } from './accepted-pieces.service.js';
import { CashierService } from './cashier.service.js';
import { CheckoutController } from './checkout.controller.js';
import { CheckoutService } from './checkout.service.js';
import { SaleEntity } from './sale.entity.js';
import { SalesRepository } from './sales.repository.js';

@Module({
  imports: [TypeOrmModule.forFeature([SaleEntity]), StockModule, MoneyModule],
  controllers: [CheckoutController],
  providers: [CheckoutService, CashierService, AcceptedPiecesService, SalesRepository],
  exports: [SalesRepository],
})
export class CheckoutModule {}
