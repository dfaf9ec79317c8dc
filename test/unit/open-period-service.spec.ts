import { BusinessDayService } from '../../src/closings/business-day.service.js';
import { ClosingsRepository } from '../../src/closings/closings.repository.js';
import { OpenPeriodService } from '../../src/closings/open-period.service.js';
import { LedgerReadRepository } from '../../src/ledger/ledger-read.repository.js';
import { LedgerService } from '../../src/ledger/ledger.service.js';
import { MachinesRepository } from '../../src/machines/machines.repository.js';
import { entry, stored } from '../support/cash.js';
import { buildService } from '../support/unit.js';

/** Closes a machine without closings. `lookAt` gives its row, each time that is read. */
async function close(lookAt: () => object) {
  const { service, module } = await buildService(OpenPeriodService);
  const machines = module.get(MachinesRepository);
  machines.get.mockImplementation(async () => lookAt());
  machines.lock.mockImplementation(async () => lookAt());
  module.get(ClosingsRepository).last.mockResolvedValue(null);
  module.get(BusinessDayService).closedDays.mockResolvedValue({ lastClosedDay: '' });
  module.get(LedgerReadRepository).positionAt.mockResolvedValue({ sequence: 0 });
  module
    .get(LedgerService)
    .slices.mockImplementation(({ last }) => [[stored(last, entry('load'))]]);
  const longRead = { prioritize() {} };
  return service.addUpAndLock('lane', {}, longRead, async (_tx, { tally }) => tally.lastSequence);
}

describe('a closing of a lane that sells meanwhile', () => {
  it('catches up before it takes the lock', async () => {
    const lastSequences = [10_000, 20_000];
    expect(
      await close(() => ({ storeId: null, lastSequence: lastSequences.shift() ?? 30_000 })),
    ).toBe(30_000);
  });

  it('gives up with 503 if it can never catch up', async () => {
    let lastSequence = 0;
    await expect(
      close(() => ({ storeId: null, lastSequence: (lastSequence += 10_000) })),
    ).rejects.toMatchObject({
      code: 'UNAVAILABLE',
      message: expect.stringContaining('too busy to be closed'),
    });
  });
});
