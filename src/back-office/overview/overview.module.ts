import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { FleetModule } from '../../fleet/fleet.module.js';
import { LedgerModule } from '../../ledger/ledger.module.js';
import { Machine } from '../../machines/machine.entity.js';
import { MachinesModule } from '../../machines/machines.module.js';
import { MoneyModule } from '../../money/money.module.js';
import { FloatPlanModule } from '../float-plan/float-plan.module.js';
import { MachineSearchService } from './machine-search.service.js';
import { OverviewController } from './overview.controller.js';
import { OverviewRepository } from './overview.repository.js';
import { OverviewService } from './overview.service.js';
import { SummariesService } from './summaries.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([Machine]),
    FleetModule,
    FloatPlanModule,
    LedgerModule,
    MachinesModule,
    MoneyModule,
  ],
  controllers: [OverviewController],
  providers: [OverviewRepository, OverviewService, MachineSearchService, SummariesService],
})
export class OverviewModule {}
