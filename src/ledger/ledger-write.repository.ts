import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { prepareInsert } from '../platform/database/prepared-query.js';
import type { Transaction } from '../platform/database/transaction.js';
import { EntryDetails } from './entities/entry-details.entity.js';
import { EntryLink } from './entities/entry-link.entity.js';
import { LedgerEntry } from './entities/ledger-entry.entity.js';
import type { Balances, Entry } from './entry.js';
import { toRows } from './stored-entry.js';

/** Appends to the ledger. There is deliberately no way to change or delete an entry. */
@Injectable()
export class LedgerWriteRepository {
  private readonly insertEntries = prepareInsert(this.entries);
  private readonly insertDetails = prepareInsert(this.details);
  private readonly insertLinks = prepareInsert(this.links);

  constructor(
    @InjectRepository(LedgerEntry) private readonly entries: Repository<LedgerEntry>,
    @InjectRepository(EntryDetails) private readonly details: Repository<EntryDetails>,
    @InjectRepository(EntryLink) private readonly links: Repository<EntryLink>,
  ) {}

  /** `request` is given only for the requested entry, and not for the others that are booked with it. */
  append(
    tx: Transaction,
    entry: Entry,
    balances: Balances,
    request?: { fingerprint: string; reply: string },
  ): void {
    const { main, details, link } = toRows(entry, balances, request);
    this.insertEntries(tx, [main]);
    if (link) this.insertLinks(tx, [link]);
    if (details) this.insertDetails(tx, [details]);
  }
}
