import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { And, In, MoreThan, Repository } from 'typeorm';
import { AppError } from '../platform/common/app-error.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Machine } from './machine.entity.js';
import { Store } from './store.entity.js';

@Injectable()
export class StoresRepository {
  constructor(@InjectRepository(Store) private readonly stores: Repository<Store>) {}

  async get(tx: Transaction, id: string): Promise<Store> {
    return (await tx.withRepository(this.stores).findOneBy({ id })) ?? storeNotFound(id);
  }

  async lock(tx: Transaction, id: string): Promise<Store> {
    return (await tx.findAndLock(this.stores, { id })) ?? storeNotFound(id);
  }

  /** The id of the safe that a lane's loads come from and its withdrawals go to, if there is one. */
  async safeIdOf(tx: Transaction, { storeId, isSafe }: Machine): Promise<string | null> {
    return storeId === null || isSafe ? null : (await this.get(tx, storeId)).safeId;
  }

  /** `ids` is null for all stores. */
  page(
    tx: Transaction,
    ids: readonly string[] | null,
    after: string,
    limit: number,
  ): Promise<Store[]> {
    const id = ids ? And(MoreThan(after), In(ids)) : MoreThan(after);
    return tx
      .withRepository(this.stores)
      .find({ where: { id }, order: { id: 'ASC' }, take: limit });
  }

  /** Returns false if the store exists already. */
  create(tx: Transaction, id: string): Promise<boolean> {
    return tx.insertIfAbsent(this.stores, { id });
  }

  async save(tx: Transaction, { id, ...columns }: Store): Promise<void> {
    await tx.withRepository(this.stores).update({ id }, columns);
  }
}

function storeNotFound(id: string): never {
  throw new AppError('STORE_NOT_FOUND', `There is no store "${id}".`);
}
