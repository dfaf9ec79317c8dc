import { Module } from '@nestjs/common';
import { SetupModule } from '../../fleet/fleet.module.js';
import { LedgerModule } from '../../ledger/ledger.module.js';
import { MachinesModule } from '../../machines/machines.module.js';
import { MoneyModule } from '../../money/money.module.js';
import { FloatPlanModule } from '../float-plan/float-plan.module.js';
import { FleetSurveyService } from './machine-search.service.js';
import { OverviewController } from './overview.controller.js';
import { GlancesRepository } from './overview.repository.js';
import { OverviewService } from './overview.service.js';
import { SummariesService } from './summaries.service.js';

@Module({
  imports: [SetupModule, FloatPlanModule, LedgerModule, MachinesModule, MoneyModule],
  controllers: [OverviewController],
  providers: [GlancesRepository, OverviewService, FleetSurveyService, SummariesService],
})
export class OverviewModule {}
