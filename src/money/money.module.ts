import { Module } from '@nestjs/common';
import { moneyConfig, type MoneySettings } from '../platform/config/money.config.js';
import { CashParser } from './cash-parser.js';
import { CurrenciesController } from './currencies.controller.js';
import { CurrenciesService } from './currencies.service.js';
import { CHANGE_SOLVER, SOLVERS } from './solvers/change-solver.js';

@Module({
  controllers: [CurrenciesController],
  providers: [
    CurrenciesService,
    CashParser,
    {
      provide: CHANGE_SOLVER,
      inject: [moneyConfig.KEY],
      useFactory: ({ solver }: MoneySettings) => new SOLVERS[solver](),
    },
  ],
  exports: [CurrenciesService, CashParser, CHANGE_SOLVER],
})
export class MoneyModule {}
