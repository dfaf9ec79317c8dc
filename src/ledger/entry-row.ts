import type { EntryDetails } from './entities/entry-details.entity.js';
import type { EntryLink } from './entities/entry-link.entity.js';
import type { LedgerEntry } from './entities/ledger-entry.entity.js';
import type { Sale } from './entities/sale.entity.js';

type Joined<Entity> = { [Name in Exclude<keyof Entity, keyof LedgerEntry>]: Entity[Name] | null };

/** An entry joined with its parts, exactly as stored. A closing's seal covers these values. */
export type EntryRow = LedgerEntry & Joined<Sale> & Joined<EntryDetails> & Joined<EntryLink>;
