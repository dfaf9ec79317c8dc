import { Injectable } from '@nestjs/common';
import type { Store } from '../machines/store.entity.js';
import { StoresRepository } from '../machines/stores.repository.js';
import { CashParser } from '../money/cash-parser.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { piecesToJson, sortedPieces } from '../money/pieces.js';
import { invalidRequest } from '../platform/common/app-error.js';
import type { Caller } from '../platform/common/caller.js';
import { toMajor } from '../platform/common/units.js';
import { LongRead, SLICE_SIZE } from '../platform/database/long-read.js';
import type { Transaction } from '../platform/database/transaction.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { EventsRepository } from '../platform/events/events.repository.js';
import { type Page, toPage } from '../platform/formats/page.js';
import { StockRepository } from '../stock/stock.repository.js';
import { MachineSettingsService } from './machine-settings.service.js';
import { IdPageQuery } from './machines.dto.js';
import { StoreDto, type StorePageDto, StoreSettingsDto } from './stores.dto.js';

@Injectable()
export class StoresService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly stores: StoresRepository,
    private readonly machines: MachineSettingsService,
    private readonly stock: StockRepository,
    private readonly events: EventsRepository,
    private readonly currencies: CurrenciesService,
    private readonly parser: CashParser,
  ) {}

  async get(id: string): Promise<StoreDto> {
    return this.toDto(await this.unitOfWork.read((tx) => this.stores.get(tx, id)));
  }

  page(
    { after, limit }: IdPageQuery,
    caller: Caller,
    longRead: LongRead,
  ): Promise<Page<StorePageDto>> {
    return toPage('stores', this.slices(longRead, caller.stores, after), {
      limit,
      toDto: (store) => this.toDto(store),
      cursorOf: ({ id }) => id,
    });
  }

  slices(longRead: LongRead, among: readonly string[] | null, after = ''): AsyncGenerator<Store[]> {
    return longRead.slices(SLICE_SIZE.scanned, (tx, previous, size) =>
      this.stores.page(tx, among, previous?.id ?? after, size),
    );
  }

  /** A setting that is left out keeps its value. */
  put(
    id: string,
    { tolerance, safe, packs, ...storedAsSent }: StoreSettingsDto,
    by: string | null,
  ): Promise<StoreDto> {
    const { code } = this.currencies.default;
    const change: Partial<Store> = storedAsSent;
    if (safe !== undefined) change.safeId = safe;
    if (tolerance !== undefined) change.tolerance = { [code]: tolerance ?? 0 };
    if (packs !== undefined) {
      const { pieces } = this.parser.parse({ pieces: packs ?? {} }, 'added');
      change.packs = { [code]: sortedPieces(pieces) };
    }
    return this.unitOfWork.writeUnshared(`store ${id}`, async (tx) => {
      const isNew = await this.stores.create(tx, id);
      const before = await this.stores.lock(tx, id);
      const after = { ...before, ...change };
      if (packs) await this.checkPacks(tx, before, after);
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

  /** A denomination that is no longer accepted may keep its pack, and get one while the safe holds some. */
  private async checkPacks(tx: Transaction, before: Store, after: Store): Promise<void> {
    const { code } = this.currencies.default;
    const safe = before.safeId === null ? null : await this.stock.findByMachine(tx, before.safeId);
    const known = new Map([...(before.packs[code] ?? []), ...(safe?.held.get(code) ?? [])]);
    this.currencies.checkAccepted(code, new Map(after.packs[code]).keys(), known);
  }

  private toDto({ id, name, tolerance, safeId, packs }: Store): StoreDto {
    const { code } = this.currencies.default;
    return {
      id,
      name,
      tolerance: toMajor(tolerance[code] ?? 0),
      safe: safeId,
      packs: piecesToJson(new Map(packs[code])),
    };
  }
}
