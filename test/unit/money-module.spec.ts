import { ConfigModule } from '@nestjs/config';
import { Test } from '@nestjs/testing';
import { CurrenciesService } from '../../src/money/currencies.service.js';
import { MoneyModule } from '../../src/money/money.module.js';
import { CHANGE_SOLVER } from '../../src/money/solvers/change-solver.js';
import { EvenSolver } from '../../src/money/solvers/even.solver.js';
import { FewestSolver } from '../../src/money/solvers/fewest.solver.js';
import { moneyConfig } from '../../src/platform/config/money.config.js';
import { scratchFolder } from '../support/scratch.js';

function moneyModuleWith(environment = {}) {
  jest.replaceProperty(process, 'env', environment);
  // The developer's own .env stays out.
  jest.spyOn(process, 'cwd').mockReturnValue(scratchFolder());
  return Test.createTestingModule({
    imports: [ConfigModule.forRoot({ isGlobal: true, load: [moneyConfig] }), MoneyModule],
  });
}

afterEach(() => jest.restoreAllMocks());

describe('MoneyModule by itself', () => {
  it('reads its own settings, and no others', async () => {
    const module = await moneyModuleWith({ DEFAULT_CURRENCY: 'EUR', PORT: 'none' }).compile();
    expect(module.get(CurrenciesService).default.code).toBe('EUR');
  });

  it('refuses a bad setting of its own', async () => {
    await expect(moneyModuleWith({ RATE_EUR: 'high' }).compile()).rejects.toThrow(/RATE_EUR/);
  });

  it.each([
    [{}, FewestSolver],
    [{ DATABASE: 'Postgres' }, EvenSolver],
    [{ CHANGE_SOLVER: 'even' }, EvenSolver],
  ])('binds the solver that %j picks', async (environment, Solver) => {
    const module = await moneyModuleWith(environment).compile();
    expect(module.get(CHANGE_SOLVER)).toBe(module.get(Solver));
  });

  it("takes other settings through Nest's override", async () => {
    const builder = moneyModuleWith();
    const settings = { ...moneyConfig(), solver: 'even' };
    const module = await builder.overrideProvider(moneyConfig.KEY).useValue(settings).compile();
    expect(module.get(CHANGE_SOLVER)).toBeInstanceOf(EvenSolver);
  });
});
