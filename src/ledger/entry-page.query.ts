import type { Type } from '@nestjs/common';
import type { ObjectLiteral, Repository, SelectQueryBuilder } from 'typeorm';
import { selectColumns, subquery } from '../platform/database/prepared-query.js';
import { EntryDetails } from './entities/entry-details.entity.js';
import type { LedgerEntry } from './entities/ledger-entry.entity.js';
import type { EntryKind } from './entry.js';
import { ENTRY_PARTS } from './stored-entry.js';

/** The entries of a machine with a sequence above `after` and up to `last`. */
export interface EntryRange {
  machineId: string;
  after: number;
  last: number;
  kind?: EntryKind;
  newestFirst?: boolean;
  withoutPlainSales?: boolean;
}

export type EntryPageVariant = Omit<EntryRange, 'machineId' | 'after' | 'last'> & { limit: number };

/** A plain sale is paid in the currency of its price, and leaves nothing owed. Most entries are one. */
export const IS_PLAIN_SALE = 'sale.currency = sale.priceCurrency AND coalesce(details.owed, 0) = 0';

/** Selects the rows of StoredEntry. Its parameters are `machineId`, `after` and `last`. */
export function entryPageQuery(
  entries: Repository<LedgerEntry>,
  { kind, newestFirst, withoutPlainSales, limit }: EntryPageVariant,
): SelectQueryBuilder<ObjectLiteral> {
  const order = newestFirst ? 'DESC' : 'ASC';
  const page = entries.createQueryBuilder('e').select([]).where(inRange('e'));
  selectColumns(page, 'e', entries.metadata.columns).orderBy('e.sequence', order).limit(limit);
  if (kind) page.andWhere(hasKind('e', kind));

  // The page is cut before the joins, so that no query plan reads more than the page.
  const query = entries.manager
    .createQueryBuilder()
    .select('entry.*')
    .from(`(${page.getQuery()})`, 'entry');
  for (const [alias, entity] of Object.entries(ENTRY_PARTS)) {
    const { columns } = entries.manager.getRepository(entity).metadata;
    const ownColumns = columns.filter(({ isPrimary }) => !isPrimary);
    const sameEntry = `${alias}.machineId = entry."machineId" AND ${alias}.sequence = entry.sequence`;
    selectColumns(query.leftJoin(entity, alias, sameEntry), alias, ownColumns);
  }
  if (withoutPlainSales) query.where(`(${IS_PLAIN_SALE}) IS NOT TRUE`);
  return query.addSelect(writtenOff(query), 'writtenOff').orderBy('entry.sequence', order);
}

export function inRange(alias: string): string {
  return `${alias}.machineId = :machineId AND ${alias}.sequence > :after AND ${alias}.sequence <= :last`;
}

/** Repeats the condition of the partial index `ledger_entries_by_kind`, which is not used otherwise. */
export function hasKind(alias: string, kind: EntryKind): string {
  return `${alias}.kind = '${kind}'${kind === 'sale' ? '' : ` AND ${alias}.kind <> 'sale'`}`;
}

/** For the details that refer to an entry. With `=`, SQLite would read all details of the machine. */
export function isAbout(alias: string, sequence: string): string {
  return `${alias}.refersTo BETWEEN ${sequence} AND ${sequence}`;
}

/**
 * A subquery for one column of another table's row of the same entry as the main alias. With stale
 * statistics, PostgreSQL could plan a join to read the machine's whole ledger.
 */
export function columnOfSameEntry<Entity extends ObjectLiteral>(
  query: SelectQueryBuilder<ObjectLiteral>,
  entity: Type<Entity>,
  property: keyof Entity & string,
): string {
  const sameEntry = `sub.machineId = ${query.alias}.machineId AND sub.sequence = ${query.alias}.sequence`;
  return subquery(query, entity, `sub.${property}`, sameEntry);
}

/** No column holds a write-off: it is what the payment and all entries that refer to it left owed. */
function writtenOff(query: SelectQueryBuilder<ObjectLiteral>): string {
  const owedWhere = (condition: string): string => {
    const related = `sub.machineId = details.machineId AND ${condition}`;
    return subquery(query, EntryDetails, 'coalesce(sum(sub.owed), 0)', related);
  };
  const [later, first] = [isAbout('sub', 'details.refersTo'), 'sub.sequence = details.refersTo'];
  const total = `CAST(${owedWhere(later)} + ${owedWhere(first)} AS bigint)`;
  return `CASE WHEN entry.kind = 'settlement' AND details.owed = 0 THEN ${total} END`;
}
