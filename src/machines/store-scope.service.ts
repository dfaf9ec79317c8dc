import { Injectable } from '@nestjs/common';
import type { Caller } from '../platform/common/caller.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { StoresRepository } from './stores.repository.js';

@Injectable()
export class StoreScopeService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly stores: StoresRepository,
  ) {}

  /**
   * The stores that a list covers: the requested one, or else the caller's. Null means all.
   * AccessGuard has checked that the caller may see the requested store.
   */
  async storesInScope(caller: Caller, requested?: string): Promise<readonly string[] | null> {
    if (requested === undefined) return caller.stores;
    return [(await this.unitOfWork.read((tx) => this.stores.get(tx, requested))).id];
  }
}
