import { Module } from '@nestjs/common';
import { CashParser } from './cash-parser.js';
import { CurrenciesController } from './currencies.controller.js';
import { CurrenciesService } from './currencies.service.js';
import { SolversModule } from './solvers/solvers.module.js';

@Module({
  imports: [SolversModule],
  controllers: [CurrenciesController],
  providers: [CurrenciesService, CashParser],
  exports: [CurrenciesService, CashParser, SolversModule],
})
export class MoneyModule {}
