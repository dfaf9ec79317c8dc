import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module.js';
import { MachinesModule } from '../../machines/machines.module.js';
import { MoneyModule } from '../../money/money.module.js';
import { StockModule } from '../../stock/stock.module.js';
import { ChangeOrderController } from './change-order.controller.js';
import { ChangeOrderService } from './change-order.service.js';

@Module({
  imports: [StockModule, LedgerModule, MachinesModule, MoneyModule],
  controllers: [ChangeOrderController],
  providers: [ChangeOrderService],
})
export class ChangeOrderModule {}
