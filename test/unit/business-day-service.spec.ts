import { BusinessDayService } from '../../src/closings/business-day.service.js';
import { ClosingsRepository } from '../../src/closings/closings.repository.js';
import { buildService } from '../support/unit.js';

afterEach(() => jest.useRealTimers());

it('skips a closing whose day lies in the future', async () => {
  jest.useFakeTimers({ now: Date.parse('2026-12-18T23:30Z') });
  const { service, module } = await buildService(BusinessDayService, {
    settings: { TZ: 'Europe/Budapest' },
  });
  const closings = jest.mocked(module.get(ClosingsRepository));
  closings.lastUpToDay.mockResolvedValue({ day: '2026-12-17', figures: '{}' });

  const days = await service.closedDays('tx', { machineId: 'lane', day: '2027-01-01' });
  expect(days.lastClosedDay).toBe('2026-12-17');
  expect(closings.lastUpToDay).toHaveBeenCalledWith('tx', 'lane', '2026-12-19');
});
