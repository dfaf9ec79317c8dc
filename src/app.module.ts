import { type DynamicModule, Module } from '@nestjs/common';
import { AccessModule } from './access/access.module.js';
import type { AppOptions } from './app.options.js';
import { AuditModule } from './back-office/audit/audit.module.js';
import { ChangeOrderModule } from './back-office/change-order/change-order.module.js';
import { FloatPlanModule } from './back-office/float-plan/float-plan.module.js';
import { MonitoringModule } from './back-office/monitoring/monitoring.module.js';
import { OverviewModule } from './back-office/overview/overview.module.js';
import { CheckoutModule } from './checkout/checkout.module.js';
import { ClosingsModule } from './closings/closings.module.js';
import { DifferencesModule } from './differences/differences.module.js';
import { FeedModule } from './feed/feed.module.js';
import { FleetModule } from './fleet/fleet.module.js';
import { LedgerModule } from './ledger/ledger.module.js';
import { MoneyModule } from './money/money.module.js';
import { CUSTOM_SOLVER } from './money/solvers/solvers.module.js';
import { configModuleFor } from './platform/config/config.module.js';
import type { Settings } from './platform/config/settings.js';
import { DatabaseModule } from './platform/database/database.module.js';
import type { MigratingDataSource } from './platform/database/migrating-data-source.js';
import { EventsModule } from './platform/events/events.module.js';
import { HttpModule } from './platform/http/http.module.js';
import { TelemetryModule } from './platform/telemetry/telemetry.module.js';
import { RatesModule } from './rates/rates.module.js';
import { StockModule } from './stock/stock.module.js';

@Module({})
export class AppModule {
  static forRoot(
    settings: Settings,
    dataSource: MigratingDataSource,
    { changeSolver, imports = [] }: AppOptions = {},
  ): DynamicModule {
    const customSolver = changeSolver
      ? [changeSolver, { provide: CUSTOM_SOLVER, useExisting: changeSolver }]
      : [];
    return {
      module: AppModule,
      imports: [
        configModuleFor(settings),
        DatabaseModule.forRoot(dataSource),
        TelemetryModule,
        HttpModule,
        EventsModule,
        AccessModule,
        StockModule,
        CheckoutModule,
        MoneyModule,
        RatesModule,
        LedgerModule,
        DifferencesModule,
        ClosingsModule,
        FeedModule,
        AuditModule,
        FloatPlanModule,
        ChangeOrderModule,
        FleetModule,
        OverviewModule,
        MonitoringModule,
        ...imports,
      ],
      // Here the solver can inject from the imports, and SolversModule sees it because this is global.
      global: true,
      providers: customSolver,
      exports: customSolver,
    };
  }
}
