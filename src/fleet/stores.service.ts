import { Injectable, StreamableFile } from '@nestjs/common';
import type { Store } from '../machines/store.entity.js';
import { StoresRepository } from '../machines/stores.repository.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { invalidRequest } from '../platform/common/app-error.js';
import { toMajor } from '../platform/common/units.js';
import { LongRead } from '../platform/database/long-read.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { EventsRepository } from '../platform/events/events.repository.js';
import type { Caller } from '../platform/http/caller.js';
import { jsonPage } from '../platform/http/json-page.js';
import { MachineSettingsService } from './machine-settings.service.js';
import { IdPageQuery } from './machines.dto.js';
import { StoreDto, StoreSettingsDto } from './stores.dto.js';

const SLICE_SIZE = 200;

@Injectable()
export class StoresService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly stores: StoresRepository,
    private readonly machines: MachineSettingsService,
    private readonly events: EventsRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  async get(id: string): Promise<StoreDto> {
    return this.toDto(await this.unitOfWork.read((tx) => this.stores.get(tx, id)));
  }

  page({ after, limit }: IdPageQuery, caller: Caller, ended: AbortSignal): Promise<StreamableFile> {
    const slices = this.slices(this.unitOfWork.longRead(ended), caller.stores, after);
    return jsonPage('stores', slices, limit, {
      item: (store) => this.toDto(store),
      next: ({ id }) => id,
    });
  }

  slices(longRead: LongRead, among: readonly string[] | null, after = ''): AsyncGenerator<Store[]> {
    return longRead.slices(SLICE_SIZE, (tx, previous) =>
      this.stores.page(tx, among, previous?.id ?? after, SLICE_SIZE),
    );
  }

  /** What is left out stays. */
  put(
    id: string,
    { tolerance, safe, ...storedAsSent }: StoreSettingsDto,
    by: string | null,
  ): Promise<StoreDto> {
    const change: Partial<Store> = storedAsSent;
    if (safe !== undefined) change.safeId = safe;
    if (tolerance !== undefined)
      change.tolerance = { [this.currencies.default.code]: tolerance ?? 0 };
    return this.unitOfWork.writeUnshared(`store ${id}`, async (tx) => {
      const isNew = await this.stores.create(tx, id);
      const before = await this.stores.lock(tx, id);
      const after = { ...before, ...change };
      if (after.safeId !== before.safeId) {
        if (before.safeId !== null)
          throw invalidRequest(`The safe of this store is "${before.safeId}" for good.`);
        await this.machines.addSafe(tx, after.safeId!, id, by);
      }
      await this.stores.save(tx, after);
      await this.events.append(tx, by, {
        kind: 'store',
        subject: id,
        before: isNew ? null : this.toDto(before),
        after: this.toDto(after),
      });
      return this.toDto(after);
    });
  }

  private toDto({ id, name, tolerance, safeId }: Store): StoreDto {
    const { code } = this.currencies.default;
    return { id, name, tolerance: toMajor(tolerance[code] ?? 0), safe: safeId };
  }
}
