import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type SelectQueryBuilder } from 'typeorm';
import { AppError } from '../platform/common/app-error.js';
import { buildOnce, prepareFind, prepareWrite } from '../platform/database/prepared-query.js';
import { forUpdate, type Transaction } from '../platform/database/transaction.js';
import { Machine } from './machine.entity.js';

export type LedgerEnd = Pick<Machine, 'id' | 'lastSequence' | 'lastEntryAtMs'>;

export interface MachineFilter {
  /** Null selects all machines, including those in no store. */
  stores: readonly string[] | null;
  withSafes?: boolean;
  withRetired?: boolean;
}

/** Selects a page of machines by id, under the alias `machine`. Its parameters are `after` and `stores`. */
export function machinePageQuery(
  machines: Repository<Machine>,
  filter: Omit<MachineFilter, 'stores'> & { byStores: boolean; limit: number },
): SelectQueryBuilder<Machine> {
  const query = machines.createQueryBuilder('machine').where('machine.id > :after');
  if (filter.byStores) query.andWhere('machine.storeId IN (:...stores)');
  if (!filter.withSafes) query.andWhere('machine.isSafe = 0');
  if (!filter.withRetired) query.andWhere('machine.isRetired = 0');
  return query.orderBy('machine.id').limit(filter.limit);
}

@Injectable()
export class MachinesRepository {
  private readonly selectById = prepareFind(this.byIdQuery());
  private readonly lockById = prepareFind(forUpdate(this.byIdQuery()));
  private readonly selectPage = buildOnce((variant: Parameters<typeof machinePageQuery>[1]) =>
    prepareFind(machinePageQuery(this.machines, variant)),
  );
  private readonly updateLastEntry = prepareWrite(
    this.machines
      .createQueryBuilder()
      .update()
      .set({
        lastSequence: () => ':lastSequence',
        lastEntryAtMs: () => ':lastEntryAtMs',
      })
      .where('id = :id'),
  );

  constructor(@InjectRepository(Machine) private readonly machines: Repository<Machine>) {}

  async find(tx: Transaction, id: string): Promise<Machine | undefined> {
    return (await this.selectById(tx, { id }))[0];
  }

  async get(tx: Transaction, id: string): Promise<Machine> {
    return (await this.find(tx, id)) ?? machineNotFound(id);
  }

  /** Locks the machine until the transaction ends. */
  async lock(tx: Transaction, id: string): Promise<Machine> {
    return (await this.lockById(tx, { id }))[0] ?? machineNotFound(id);
  }

  page(
    tx: Transaction,
    { stores, ...filter }: MachineFilter,
    after: string,
    limit: number,
  ): Promise<Machine[]> {
    return this.selectPage({ ...filter, byStores: stores !== null, limit })(tx, { after, stores });
  }

  /** Returns false if the machine exists already. */
  create(tx: Transaction, id: string): Promise<boolean> {
    return tx.insertIfAbsent(this.machines, { id });
  }

  /** The caller holds the machine's lock. */
  async update(tx: Transaction, id: string, columns: Partial<Machine>): Promise<void> {
    await tx.withRepository(this.machines).update({ id }, columns);
  }

  /** Records the machine's newest entry. */
  advance(tx: Transaction, ledgerEnd: LedgerEnd): void {
    this.updateLastEntry(tx, ledgerEnd);
  }

  private byIdQuery(): SelectQueryBuilder<Machine> {
    return this.machines.createQueryBuilder('machine').where('machine.id = :id');
  }
}

function machineNotFound(id: string): never {
  throw new AppError('MACHINE_NOT_FOUND', `There is no machine "${id}".`);
}
