import type { ObjectLiteral, QueryBuilder } from 'typeorm';
import type { Sql, SqlValue } from './transaction.js';

/** Literals, quoted names, comments and casts, in which a `?` or a `:` is no parameter. */
const VERBATIM = String.raw`'[^']*'|"[^"]*"|/\*.*?\*/|--[^\n]*|::`;
const PLACEHOLDER = new RegExp(String.raw`${VERBATIM}|\?`, 'gs');
/** `:name`, or `IN (:...name)` for a list. Each length of a list is a statement, so lists need a bound. */
const PARAMETER = new RegExp(
  String.raw`${VERBATIM}|:(\w+)|\b(NOT\s+)?IN\s*\(\s*:\.\.\.(\w+)\s*\)|(\?|\$\d+|:\.\.\.\w+)`,
  'gis',
);

/** Plain SQL, or a parameter. */
type Part = string | { name: string; list?: 'IN' | 'NOT IN' };

/** PostgreSQL has no `IN ()`. */
const EMPTY_LIST_ON_POSTGRES = { IN: `= ANY('{}')`, 'NOT IN': `<> ALL('{}')` };

/** Turns a built query into a function from named parameters to SQL and its values. */
export function compileParameters(
  query: QueryBuilder<ObjectLiteral>,
): (parameters: ObjectLiteral) => [Sql, SqlValue[]] {
  const parts = splitAtParameters(query);
  const named = parts.filter((part) => typeof part !== 'string');
  const isPostgres = query.dataSource.options.type === 'postgres';

  const toSql = (part: Part, parameters: ObjectLiteral): Sql => {
    if (typeof part === 'string') return part;
    if (!part.list) return '?';
    const marks = listOf(parameters, part.name).map(() => '?');
    if (marks.length === 0 && isPostgres) return EMPTY_LIST_ON_POSTGRES[part.list];
    return `${part.list} (${marks.join(', ')})`;
  };
  const sqlFor = (parameters: ObjectLiteral): Sql =>
    parts.map((part) => toSql(part, parameters)).join('');

  if (named.some(({ list }) => list)) {
    return (parameters) => [
      sqlFor(parameters),
      named.flatMap(({ name, list }) =>
        list ? listOf(parameters, name) : sqlValue(parameters[name], name),
      ),
    ];
  }
  const sql = sqlFor({});
  return (parameters) => [sql, named.map(({ name }) => sqlValue(parameters[name], name))];
}

/** Writes each `?` as PostgreSQL's `$1`, `$2` and so on. */
export function numberPlaceholders(sql: Sql): string {
  let position = 0;
  return sql.replace(PLACEHOLDER, (token) => (token === '?' ? `$${++position}` : token));
}

/** Refuses what the two drivers would store in different ways, such as a boolean or a Date. */
export function sqlValue(value: unknown, name: string): SqlValue {
  if (value === null || typeof value === 'string' || typeof value === 'number') return value;
  throw new TypeError(
    `A prepared query needs a text, a number or null for "${name}", and got ${typeof value}.`,
  );
}

function listOf(parameters: ObjectLiteral, name: string): SqlValue[] {
  const list: unknown = parameters[name];
  if (!Array.isArray(list)) throw new TypeError(`A prepared query needs a list for "${name}".`);
  return list.map((item) => sqlValue(item, name));
}

function splitAtParameters(query: QueryBuilder<ObjectLiteral>): Part[] {
  const text = query.getQuery();
  // Such a value would stay the same for every run, whatever the caller passes.
  if (Object.keys(query.getParameters()).length > 0)
    throw new TypeError(
      `A prepared query gets its values when it runs. Write "id = :id", and no value, in: ${text}`,
    );

  const parts: Part[] = [];
  let end = 0;
  for (const match of text.matchAll(PARAMETER)) {
    const [token, name, not, listName, other] = match;
    if (other)
      throw new TypeError(
        `A prepared query takes :name or IN (:...name), and not ${other}, in: ${text}`,
      );
    if (!name && !listName) continue;
    parts.push(
      text.slice(end, match.index),
      name ? { name } : { name: listName!, list: not ? 'NOT IN' : 'IN' },
    );
    end = match.index + token.length;
  }
  return [...parts, text.slice(end)];
}
