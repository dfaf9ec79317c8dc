import { Module } from '@nestjs/common';
import { type Settings, SETTINGS } from '../platform/config/settings.js';
import { CurrenciesController } from './currencies.controller.js';
import { CurrenciesService } from './currencies.service.js';
import {
  DenominationPipe,
  DeviceReportPipe,
  RecountPipe,
  WithdrawalPipe,
} from './denomination.pipe.js';
import { CHANGE_SOLVER, SOLVERS } from './solvers/change-solver.js';

const PIPES = [DenominationPipe, WithdrawalPipe, RecountPipe, DeviceReportPipe];

@Module({
  controllers: [CurrenciesController],
  providers: [
    CurrenciesService,
    ...PIPES,
    {
      provide: CHANGE_SOLVER,
      inject: [SETTINGS],
      useFactory: ({ solver }: Settings) => new SOLVERS[solver](),
    },
  ],
  exports: [CurrenciesService, ...PIPES, CHANGE_SOLVER],
})
export class MoneyModule {}
