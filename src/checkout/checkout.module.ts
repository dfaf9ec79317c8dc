import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Sale } from '../ledger/entities/sale.entity.js';
import { MoneyModule } from '../money/money.module.js';
import { StockModule } from '../stock/stock.module.js';
import { AcceptedPiecesService } from './accepted-pieces.service.js';
import { CheckoutController } from './checkout.controller.js';
import { CheckoutService } from './checkout.service.js';
import { SaleCalculator } from './sale-calculator.js';
import { SalesRepository } from './sales.repository.js';

@Module({
  imports: [TypeOrmModule.forFeature([Sale]), StockModule, MoneyModule],
  controllers: [CheckoutController],
  providers: [CheckoutService, SaleCalculator, AcceptedPiecesService, SalesRepository],
})
export class CheckoutModule {}
