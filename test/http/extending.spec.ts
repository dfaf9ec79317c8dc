import { Controller, Get, Inject, Injectable, Module, Param } from '@nestjs/common';
import { Access, CHANGE_SOLVER } from '../../src/index.js';
import { FewestSolver } from '../../src/money/solvers/fewest.solver.js';
import { LOGGER } from '../../src/platform/telemetry/logger.js';
import { refusal } from '../support/api.js';
import { startAt } from '../support/app.js';
import { pieces } from '../support/cash.js';
import { newPlace, OPERATOR_KEY, quickPlace, shared } from '../support/scratch.js';

const SALE = { inserted: { 100: 1 }, price: 90 };

@Injectable()
class Advisor {
  advise = (...question) => new FewestSolver().solve(...question);
}

@Injectable()
class AdvisedSolver {
  constructor(private readonly advisor: Advisor) {}

  solve(...question) {
    return this.advisor.advise(...question);
  }
}

@Controller('cards')
class CardsController {
  constructor(@Inject(CHANGE_SOLVER) private readonly solver: object) {}

  @Get()
  solverName() {
    return { solver: this.solver.constructor.name };
  }

  @Get(':id')
  @Access(['kiosk'])
  card(@Param('id') id: string) {
    return { id };
  }
}

@Module({ controllers: [CardsController], providers: [Advisor], exports: [Advisor] })
class CardsModule {}

const service = shared(async () => {
  const place = await quickPlace('InMemory', { OPERATOR_KEY });
  return startAt(place, { changeSolver: AdvisedSolver, imports: [CardsModule] });
});

afterEach(() => jest.restoreAllMocks());

async function stockedLane(id: string) {
  const lane = await service.api.newMachine(id);
  await lane.load({ 5: 200, 10: 100 });
  return lane;
}

describe('a solver from outside', () => {
  const advise = (answer) => jest.spyOn(service.app.get(Advisor), 'advise').mockReturnValue(answer);

  it('is one provider, under its class and under the token', () => {
    expect(service.app.get(AdvisedSolver)).toBe(service.app.get(CHANGE_SOLVER));
  });

  it('chooses the change with a provider of an imported module', async () => {
    const lane = await stockedLane('advised');
    advise(pieces({ 5: 2 }));
    expect(await lane.ok('POST', 'Checkout', SALE)).toEqual({ 5: 2 });
  });

  it.each([
    ['Checkout', SALE],
    ['Checkout/Quote', SALE],
    ['Checkout/Cancel', { inserted: { 1: 1 }, currency: 'EUR' }],
    ['Payout', { amount: 10 }],
  ])('gets a 500 at %s for a wrong answer, which books nothing', async (path, body) => {
    const lane = await stockedLane(path.replace('/', '-'));
    advise(pieces({ 5: 1 }));
    expect(await lane.post(path, body)).toMatchObject(refusal(500, 'INTERNAL_ERROR'));
    expect(await lane.ledger()).toHaveLength(1);
  });

  it('gets a 500 at BlockedBills too, and blocks no note instead', async () => {
    const lane = await stockedLane('asking');
    advise(pieces({ 5: 1 }));
    expect(await lane.get('BlockedBills?price=90')).toMatchObject(refusal(500, 'INTERNAL_ERROR'));
  });

  it('is named in the log for a wrong answer', async () => {
    const lane = await stockedLane('logged');
    const logError = jest.spyOn(service.app.get(LOGGER), 'error');
    advise(pieces({ 5: 1 }));
    await lane.post('Checkout', SALE);
    expect(logError.mock.calls[0][0].cause).toContain(
      'The solver AdvisedSolver, asked for 10, chose pieces worth 5.',
    );
  });

  it('plans a float with nothing but `solve`', async () => {
    const lane = await stockedLane('planned');
    for (let sale = 0; sale < 50; sale++) await lane.ok('POST', 'Checkout', SALE);
    expect(await lane.ok('GET', 'FloatPlan?sales=20')).toMatchObject({ target: { 10: 20 } });
  });

  it('stops the start, with its name, if it injects what nothing exports', async () => {
    const start = startAt(await newPlace('Postgres'), { changeSolver: AdvisedSolver });
    await expect(start).rejects.toThrow(/dependencies of the AdvisedSolver/);
  });
});

describe('an imported module', () => {
  const kiosk = shared(async () => {
    await service.api.newMachine('lane');
    return { api: service.api.as((await service.api.ok('POST', 'Machines/lane/Key')).key) };
  });

  it('can inject the bound solver', async () => {
    expect(await service.api.ok('GET', '/cards')).toEqual({ solver: 'AdvisedSolver' });
  });

  it('has routes for the operator alone', async () => {
    expect(await service.api.as(undefined).get('/cards')).toMatchObject(
      refusal(401, 'UNAUTHORIZED'),
    );
    expect(await kiosk.api.get('/cards')).toMatchObject(refusal(403, 'FORBIDDEN'));
  });

  it('opens a route to kiosks with @Access, even one with an id of its own', async () => {
    expect(await kiosk.api.ok('GET', '/cards/7')).toEqual({ id: '7' });
  });

  it('keeps a kiosk to its own machine there', async () => {
    expect(await kiosk.api.get('/cards/7?machine=default')).toMatchObject(
      refusal(403, 'FORBIDDEN'),
    );
  });

  it('has its routes in the served OpenAPI file', async () => {
    const { paths } = await service.api.ok('GET', '/swagger/v1/swagger.json');
    expect(paths['/cards/{id}'].get.description).toContain("a machine's key");
  });
});
