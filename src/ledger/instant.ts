import { invalidRequest } from '../platform/common/app-error.js';

const DATE = String.raw`(\d{4}-\d\d-\d\d)`;
const TIME = String.raw`[T ](\d\d:\d\d)(:\d\d)?(?:[.,](\d+))?`;
// An unescaped "+" arrives as a space.
const OFFSET = String.raw`(Z)|([+ -])(\d\d)(?::?(\d\d))?`;
const ISO_8601 = new RegExp(`^${DATE}(?:${TIME}(?:${OFFSET})?)?$`, 'i');

/**
 * Reads one end of a period as milliseconds. Without an offset it is in the service's time zone,
 * and a plain date includes that whole day.
 */
export function parseInstant(sent: unknown, end: 'from' | 'to'): number {
  const parts = typeof sent === 'string' ? ISO_8601.exec(sent) : null;
  const instantMs = parts ? toMilliseconds(parts, end) : NaN;
  if (!Number.isNaN(instantMs)) return instantMs;
  throw invalidRequest(
    `${end} must be a date like 2026-12-18 or an instant like 2026-12-18T09:30:00+01:00, not ${JSON.stringify(sent)}.`,
  );
}

/** The ends are both instants in milliseconds, or both dates like 2026-12-18. */
export function checkPeriod<End extends number | string>({
  from,
  to,
}: {
  from?: End;
  to?: End;
}): void {
  if (from !== undefined && to !== undefined && from > to)
    throw invalidRequest('from lies after to.');
}

/** Checked because Date would turn 30 February into 2 March. */
export function isRealDate(date: string): boolean {
  return !!new Date(date).toJSON()?.startsWith(date);
}

function toMilliseconds(parts: RegExpExecArray, end: 'from' | 'to'): number {
  const [, date, time, seconds, fraction = '', utc, sign, hours, minutes = '00'] = parts;
  if (!isRealDate(date!) || (fraction && !seconds)) return NaN;
  if (!time) return Date.parse(`${date}T${end === 'from' ? '00' : '24'}:00`);

  const zone = utc ? 'Z' : sign ? `${sign === '-' ? '-' : '+'}${hours}:${minutes}` : '';
  // Entries are timed in whole milliseconds, so a finer time is rounded up.
  const milliseconds =
    Number(fraction.slice(0, 3).padEnd(3, '0')) + (/[1-9]/.test(fraction.slice(3)) ? 1 : 0);
  return Date.parse(`${date}T${time}${seconds ?? ''}${zone}`) + milliseconds;
}
