import { CurrenciesService } from '../../src/money/currencies.service.js';
import { PAR } from '../../src/platform/common/units.js';
import { RatesRepository } from '../../src/rates/rates.repository.js';
import { RatesService } from '../../src/rates/rates.service.js';
import { buildService } from '../support/unit.js';

const euroAt = (rate: number) => new Map([['EUR', { rate: rate * PAR, setAtMs: 0 }]]);

async function startAt400() {
  const { service, module } = await buildService(RatesService);
  const readRates = module.get(RatesRepository).all.mockResolvedValue(euroAt(400));
  await module.init();
  return { service, readRates, euro: () => module.get(CurrenciesService).rateOf('EUR') / PAR };
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

describe('the rate in force', () => {
  it('follows another instance after a second', async () => {
    const { readRates, euro } = await startAt400();
    readRates.mockResolvedValue(euroAt(390));
    await jest.advanceTimersByTimeAsync(999);
    expect(euro()).toBe(400);
    await jest.advanceTimersByTimeAsync(1);
    expect(euro()).toBe(390);
  });

  it('stays while the database is down', async () => {
    const { readRates, euro } = await startAt400();
    readRates.mockRejectedValue(new Error('The database is down.'));
    await jest.advanceTimersByTimeAsync(5000);
    expect(euro()).toBe(400);
  });

  it('is not undone by a slow read that began before it was set', async () => {
    const { service, readRates, euro } = await startAt400();
    readRates.mockReturnValueOnce(new Promise((resolve) => setTimeout(resolve, 1500, euroAt(400))));
    await jest.advanceTimersByTimeAsync(1000);
    readRates.mockResolvedValue(euroAt(390));
    await service.set('EUR', 390 * PAR, null);
    await jest.advanceTimersByTimeAsync(500);
    expect(euro()).toBe(390);
  });
});
