import { Inject, Injectable } from '@nestjs/common';
import type { Logger } from 'pino';
import type { NewEntry } from '../ledger/entry.js';
import { holdingsToJson, NO_FLOW, NO_HOLDINGS } from '../money/holdings.js';
import { DEFAULT_MACHINE } from '../platform/common/machine-id.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { LOGGER } from '../platform/telemetry/logger.js';
import { BookingService } from './booking/booking.service.js';
import { DotnetStockRepository } from './dotnet-stock.repository.js';

/** Books the .NET service's stock as the first entry of the default machine, once. */
@Injectable()
export class DotnetTakeoverService {
  constructor(
    @Inject(LOGGER) private readonly logger: Logger,
    private readonly unitOfWork: UnitOfWork,
    private readonly dotnet: DotnetStockRepository,
    private readonly bookings: BookingService,
  ) {}

  async takeOver(): Promise<void> {
    if ((await this.bookings.getState(DEFAULT_MACHINE)).machine.lastSequence > 0) return;
    const inherited = await this.unitOfWork.read((tx) => this.dotnet.held(tx));
    if (inherited.size === 0) return;
    const context = { machineId: DEFAULT_MACHINE, idempotencyKey: null, by: null };
    await this.bookings.book(context, { fingerprint: 'takeover' }, ({ machine }) => {
      if (machine.lastSequence > 0) throw new Error('Another process is taking over this file.');
      const load: NewEntry = { kind: 'load', in: inherited, out: NO_HOLDINGS, cashbox: NO_FLOW };
      return { entries: [load], reply: () => '{}' };
    });
    this.logger.info(
      { machine: DEFAULT_MACHINE, sequence: 1, kind: 'load', in: holdingsToJson(inherited) },
      "took over the .NET service's stock",
    );
  }
}
