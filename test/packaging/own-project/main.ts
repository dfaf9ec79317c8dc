import { Controller, Get, Injectable, Module } from '@nestjs/common';
import { Access, type Amount, type ChangeSolver, type Pieces, serve } from 'self-service-checkout';

@Injectable()
class CoinPolicy {
  /** A coin of 5, in thousandths. */
  readonly coin: Amount = 5000;
}

/** Pays in one kind of coin. It checks neither the sum nor the stock, so the service has to. */
@Injectable()
class OneCoinSolver implements ChangeSolver {
  constructor(private readonly policy: CoinPolicy) {}

  solve(_available: Pieces, amount: Amount): Pieces {
    return new Map([[this.policy.coin, amount / this.policy.coin]]);
  }
}

@Controller('policy')
class PolicyController {
  constructor(private readonly policy: CoinPolicy) {}

  @Get()
  @Access(['kiosk'])
  read(): CoinPolicy {
    return this.policy;
  }
}

@Module({ controllers: [PolicyController], providers: [CoinPolicy], exports: [CoinPolicy] })
class PolicyModule {}

await serve({ changeSolver: OneCoinSolver, imports: [PolicyModule] });
