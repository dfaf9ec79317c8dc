import type { ObjectLiteral, Repository, SelectQueryBuilder } from 'typeorm';
import { selectColumns } from '../platform/database/prepared-query.js';
import { Closing } from '../ledger/entities/closing.entity.js';

/** The days `from` and `to` are both included. */
export interface ClosingFilter {
  machine?: string;
  stores: readonly string[] | null;
  from?: string;
  to?: string;
  pending?: boolean;
}

export type ClosingCursor = Pick<Closing, 'day' | 'atMs' | 'machineId' | 'number'>;

export interface ClosingPageRequest extends ClosingFilter {
  order: 'ASC' | 'DESC';
  cursor: ClosingCursor | undefined;
  limit: number;
}

/** All that the SQL of a page depends on. */
export interface ClosingPageVariant extends Pick<ClosingPageRequest, 'order' | 'limit'> {
  where: string[];
  keys: string[];
  /** How many stores are read one by one, as the parameters `store0`, `store1` and so on. */
  storeCount: number;
}

/** The condition of the partial indexes of pending closings, which are used only if a query repeats it. */
export const IS_PENDING = 'closing.needsApproval = 1 AND closing.approvedAtMs IS NULL';

/** Chooses conditions for which an index is in the page's order, and begins at the page's first row. */
export function planClosingPage(request: ClosingPageRequest): {
  variant: ClosingPageVariant;
  parameters: object;
} {
  const { machine, stores, pending, order, limit } = request;
  const { from, to, cursor } = withOneStart(request);
  const keys = ['day', 'atMs', ...(machine ? [] : ['machineId']), 'number'];
  const tuple = (prefix: string): string => `(${keys.map((key) => prefix + key).join(', ')})`;
  const where = [
    machine && 'closing.machineId = :machine',
    machine && stores && 'closing.storeId IN (:...stores)',
    from && 'closing.day >= :from',
    to && 'closing.day <= :to',
    pending && IS_PENDING,
    cursor && `${tuple('closing.')} ${order === 'ASC' ? '>' : '<'} ${tuple(':')}`,
  ].filter((condition): condition is string => !!condition);
  const merged = machine ? [] : (stores ?? []);
  const eachStore = Object.fromEntries(merged.map((store, index) => [`store${index}`, store]));
  return {
    variant: { where, keys, order, limit, storeCount: merged.length },
    parameters: { ...cursor, machine, stores, from, to, ...eachStore },
  };
}

/** Of a cursor and the period's bound on the same side, the planner may start at the farther one. */
function withOneStart({
  from,
  to,
  cursor,
  order,
}: ClosingPageRequest): Pick<ClosingPageRequest, 'from' | 'to' | 'cursor'> {
  if (cursor && order === 'ASC' && cursor.day >= (from ?? '')) return { to, cursor };
  if (cursor && order === 'DESC' && cursor.day <= (to ?? cursor.day)) return { from, cursor };
  return { from, to, cursor: undefined };
}

export function closingPageQuery(
  closings: Repository<Closing>,
  { where, keys, order, limit, storeCount }: ClosingPageVariant,
): SelectQueryBuilder<ObjectLiteral> {
  const { columns } = closings.metadata;
  const pageWhere = (conditions: string[]): SelectQueryBuilder<ObjectLiteral> => {
    const query = closings.createQueryBuilder('closing').select([]).limit(limit);
    for (const condition of conditions) query.andWhere(condition);
    for (const key of keys) query.addOrderBy(`closing.${key}`, order);
    return query;
  };
  if (storeCount === 0) return selectColumns(pageWhere(where), 'closing', columns);

  // No index orders several stores together, so each store's first keys are merged. That part is
  // hand-written SQL, since the query builder has no UNION.
  const keyColumns = columns.filter(({ propertyName }) => keys.includes(propertyName));
  const pages = Array.from({ length: storeCount }, (_, index) => {
    const page = pageWhere([`closing.storeId = :store${index}`, ...where]);
    return `SELECT * FROM (${selectColumns(page, 'closing', keyColumns).getQuery()}) page`;
  });
  const sorted = keys.map((key) => `"${key}" ${order}`).join(', ');
  const query = closings.manager
    .createQueryBuilder()
    .from(`(${pages.join(' UNION ALL ')} ORDER BY ${sorted} LIMIT ${limit})`, 'merged')
    .leftJoin(
      Closing,
      'closing',
      'closing.machineId = merged."machineId" AND closing.number = merged.number',
    );
  for (const key of keys) query.addOrderBy(`merged."${key}"`, order);
  return selectColumns(query, 'closing', columns);
}
