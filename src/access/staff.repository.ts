import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { MoreThan, Repository } from 'typeorm';
import { AppError } from '../platform/common/app-error.js';
import type { Transaction } from '../platform/database/transaction.js';
import { StaffMember } from './staff-member.entity.js';

@Injectable()
export class StaffRepository {
  constructor(@InjectRepository(StaffMember) private readonly staff: Repository<StaffMember>) {}

  find(tx: Transaction, id: string): Promise<StaffMember | null> {
    return tx.withRepository(this.staff).findOneBy({ id });
  }

  findByKeyHash(tx: Transaction, keyHash: string): Promise<StaffMember | null> {
    return tx.withRepository(this.staff).findOneBy({ keyHash });
  }

  async lock(tx: Transaction, id: string): Promise<StaffMember> {
    const member = await tx.findAndLock(this.staff, { id });
    if (member) return member;
    throw new AppError('STAFF_NOT_FOUND', `There is nobody with the id "${id}".`);
  }

  page(tx: Transaction, after: string, limit: number): Promise<StaffMember[]> {
    return tx
      .withRepository(this.staff)
      .find({ where: { id: MoreThan(after) }, order: { id: 'ASC' }, take: limit });
  }

  /** Returns false if the id is taken. */
  create(tx: Transaction, member: Partial<StaffMember>): Promise<boolean> {
    return tx.insertIfAbsent(this.staff, member);
  }

  async update(tx: Transaction, id: string, columns: Partial<StaffMember>): Promise<void> {
    await tx.withRepository(this.staff).update({ id }, columns);
  }
}
