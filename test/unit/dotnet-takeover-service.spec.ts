import { BookingService } from '../../src/stock/booking/booking.service.js';
import { DotnetStockRepository } from '../../src/stock/dotnet-stock.repository.js';
import { DotnetTakeoverService } from '../../src/stock/dotnet-takeover.service.js';
import { holdings, lane } from '../support/cash.js';
import { buildService } from '../support/unit.js';

it("does not book the .NET service's stock if another process gets the lock first", async () => {
  const { service, module } = await buildService(DotnetTakeoverService);
  const bookings = module.get(BookingService);
  module.get(DotnetStockRepository).held.mockResolvedValue(holdings({ 100: 3 }));
  bookings.getState.mockResolvedValue(lane({ lastSequence: 0 }));
  bookings.book.mockImplementation(async (_context, _command, plan) =>
    plan(lane({ lastSequence: 1 })),
  );
  await expect(service.takeOver()).rejects.toThrow('Another process is taking over');
});
