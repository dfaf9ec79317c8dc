import { getCredential } from '../api/connection';
import type { Closing, Entry, Schemas } from '../api/types';
import { common, machineName } from '../i18n/common';
import { describeSurplus, isCount } from '../i18n/describe-entry';
import { formatDate, formatMoney } from '../i18n/format';
import { sum } from '../numbers/pieces';
import { messages } from './messages';
import { addTotals, type Totals } from './totals-tables';

// Says in words what a closing has found.

/** More days than this are named as one range, or a weekly closing would fill the sheet. */
const MAX_DAYS_LISTED = 3;

export function reportPath({ machine, number }: Closing): string {
  return `/closings/${machine}/${number}`;
}

/** The name that the machine had when it was closed. */
export function closedMachineName({ machine: id, names }: Closing, safe: boolean): string {
  return machineName({ id, name: names.machine, safe });
}

export function isPending({ needsApproval, approval }: Closing): boolean {
  return needsApproval && !approval;
}

/** Leaves out the currencies whose sum is 0. */
export function sumByCurrency(
  closings: Closing[],
  pick: (totals: Totals) => number,
): [code: string, amount: number][] {
  return Object.entries(addTotals(closings))
    .map(([code, totals]): [string, number] => [code, pick(totals)])
    .filter(([, amount]) => amount !== 0);
}

/** Negative for a shortfall. */
export function netSurplus(totals?: Totals): number {
  return totals ? sum([totals.surplus, -totals.shortfall]) : 0;
}

/** Names the surplus or the shortfall, and the discrepancy too if that is another figure. */
export function describeFindings(closing: Closing): string {
  const { discrepancy, currency } = closing;
  const found = sumByCurrency([closing], netSurplus);
  const isExplained =
    found.length === 1 && found[0]![0] === currency && Math.abs(found[0]![1]) === discrepancy;
  return [
    ...found.map(([code, amount]) => describeSurplus(amount, code)),
    ...(discrepancy > 0 && !isExplained
      ? [messages.ofDiscrepancy(formatMoney(discrepancy, currency))]
      : []),
    ...(found.length > 0 && sumByCurrency([closing], ({ recounted }) => recounted).length === 0
      ? [messages.explainedLater]
      : []),
  ].join(', ');
}

export function describeReason(closing: Closing, reason: string): string {
  if (reason === 'DISCREPANCY') return describeFindings(closing) || messages.ofDaysDiscrepancies;
  return messages.reasons[reason] ?? reason;
}

/** The closings of releases 1.2 and 1.3 give no reasons. */
export function describeReasons(closing: Closing): string {
  const reasons = closing.approvalReasons?.map((reason) => describeReason(closing, reason));
  return reasons?.join(', ') ?? (describeFindings(closing) || messages.notRecorded);
}

/** Whether the service would refuse this user's approval. `entries` are the closing's manual ones. */
export function isOwnClosing(closing: Closing, entries: Entry[]): boolean {
  const userId = getCredential()?.person?.id;
  return (
    closing.by === userId ||
    entries.some((entry) => entry.by === userId && (entry.reverses ?? isCount(entry)))
  );
}

/** Each place that should be counted or was, with its count if it has one. */
export function placesWithCounts(
  { currency, counts, stock, takings }: Closing,
  isSafe: boolean,
): { place: string; code: string; count?: Closing['counts'][number] }[] {
  const codes = new Set([
    currency,
    ...Object.keys({ ...stock, ...takings }),
    ...counts.map((count) => count.currency),
  ]);
  const places = [
    ...(isSafe ? [] : [['recycler', currency] as const]),
    ...[...codes].map((code) => ['cashbox', code] as const),
  ];
  return places.map(([place, code]) => ({
    place: isSafe ? common.safe : common[place],
    code,
    count: counts.find((count) => count.place === place && count.currency === code),
  }));
}

export function uncountedPlaces(closing: Closing, isSafe: boolean): string[] {
  return placesWithCounts(closing, isSafe)
    .filter(({ count }) => !count)
    .map(({ place, code }) => (code === closing.currency ? place : `${place}, ${code}`));
}

export function describeUncounted(closing: Closing, isSafe: boolean): string {
  const places = uncountedPlaces(closing, isSafe);
  return places.length > 0 ? `${messages.notCounted}: ${places.join('; ')}` : '';
}

/** Empty if all sales are of the business day. */
export function describeOtherDays(
  { day, days }: Pick<Closing, 'day' | 'days'>,
  sentence = messages.otherDays,
): string {
  const others = (days ?? []).filter(({ date }) => date !== day);
  if (others.length > MAX_DAYS_LISTED) {
    const dates = others.map(({ date }) => date).sort();
    const sales = common.sales(sum(others.map((other) => other.sales)));
    return sentence(`${formatDate(dates[0]!)} – ${formatDate(dates.at(-1)!)} (${sales})`);
  }
  const parts = others.map(
    ({ date, sales, revenue, currency }) =>
      `${formatDate(date)} (${common.sales(sales)}, ${formatMoney(revenue, currency)})`,
  );
  return parts.length > 0 ? sentence(parts.join('; ')) : '';
}

/** One sentence for all closings of a day, since each lane that sells past midnight has such sales. */
export function describeOtherDaysOfAll(day: string, closings: Closing[]): string {
  const sums = new Map<string, Schemas['SalesOfDateDto']>();
  for (const part of closings.flatMap(({ days }) => days ?? [])) {
    const key = `${part.date} ${part.currency}`;
    const { sales = 0, revenue = 0 } = sums.get(key) ?? {};
    sums.set(key, { ...part, sales: sales + part.sales, revenue: sum([revenue, part.revenue]) });
  }
  return describeOtherDays({ day, days: [...sums.values()] }, messages.otherDaysOfAll);
}
