import { Injectable } from '@nestjs/common';
import { isDeepStrictEqual } from 'node:util';
import { type Counterpart, paysCustomer } from '../../ledger/entry.js';
import { requestedLinkOf } from '../../ledger/inferred-facts.js';
import { LedgerReadRepository } from '../../ledger/ledger-read.repository.js';
import type { StoredEntry } from '../../ledger/stored-entry.js';
import { UnitOfWork } from '../../platform/database/unit-of-work.js';

/** Holds an entry against the other entries that it names. */
@Injectable()
export class LinkAuditService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly entries: LedgerReadRepository,
  ) {}

  async findFault(entry: StoredEntry): Promise<string | undefined> {
    const { reverses, refersTo, offsets, counterpart } = entry;
    const requested = requestedLinkOf(entry);
    const linked = reverses ?? refersTo ?? null;
    if (requested !== undefined && requested !== linked) {
      return `is tied to ${nameOf(linked)}, though its request named ${nameOf(requested)}`;
    }
    if (reverses !== undefined && !isReversalOf(entry, await this.earlier(entry, reverses)))
      return `does not reverse entry ${reverses}, which it names`;
    if (refersTo !== undefined && !isPayment(await this.earlier(entry, refersTo)))
      return `refers to entry ${refersTo}, which is no earlier sale, cancel or payout`;
    if (offsets !== undefined && !mayBeOffset(await this.earlier(entry, offsets)))
      return `offsets entry ${offsets}, which is no earlier count or payment`;
    if (counterpart && !isCounterpartOf(entry, await this.get(counterpart)))
      return `does not match its counterpart, entry ${counterpart.sequence} of ${counterpart.machine}`;
    return undefined;
  }

  private async earlier(entry: StoredEntry, sequence: number): Promise<StoredEntry | undefined> {
    return sequence < entry.sequence ? this.get({ machine: entry.machineId, sequence }) : undefined;
  }

  private async get({ machine, sequence }: Counterpart): Promise<StoredEntry | undefined> {
    const found = await this.unitOfWork.read((tx) => this.entries.get(tx, machine, sequence));
    // SQLite can store a sequence like 1.5, which would find entry 1.
    return found?.sequence === sequence ? found : undefined;
  }
}

function nameOf(sequence: number | null): string {
  return sequence === null ? 'no entry' : `entry ${sequence}`;
}

function isPayment(entry: StoredEntry | undefined): boolean {
  return !!entry && paysCustomer(entry.kind);
}

function mayBeOffset(entry: StoredEntry | undefined): boolean {
  return !!entry && entry.kind !== 'load' && entry.kind !== 'withdrawal';
}

function movesBack(entry: StoredEntry, other: StoredEntry): boolean {
  return isDeepStrictEqual([other.in, other.out], [entry.out, entry.in]);
}

function isReversalOf(entry: StoredEntry, reversed: StoredEntry | undefined): boolean {
  return (
    reversed?.kind === (entry.kind === 'load' ? 'withdrawal' : 'load') &&
    reversed.reverses === undefined &&
    reversed.counterpart?.machine === entry.counterpart?.machine &&
    movesBack(entry, reversed)
  );
}

function isCounterpartOf(entry: StoredEntry, other: StoredEntry | undefined): boolean {
  return (
    other?.counterpart?.machine === entry.machineId &&
    other.counterpart.sequence === entry.sequence &&
    other.by === entry.by &&
    !other.reverses === !entry.reverses &&
    movesBack(entry, other)
  );
}
