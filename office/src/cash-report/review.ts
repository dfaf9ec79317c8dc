import type { Closing } from '../api/client';
import { common } from '../i18n/common';
import { formatMoney } from '../i18n/format';
import { messages } from './messages';

export function approvalReasons(
  { discrepancy, currency, tolerance, reversals, currencies, handedOver }: Closing,
  isSafe: boolean,
): string {
  const reasons = [
    discrepancy > 0 && messages.ofDiscrepancy(formatMoney(discrepancy, currency)),
    (currencies[currency]?.overpaid ?? 0) > (tolerance ?? 0) && messages.ofOverpaid,
    handedOver && messages.ofHandover,
    reversals > 0 && messages.ofReversal,
    isSafe &&
      Object.values(currencies).some(({ withdrawn, sent }) => withdrawn > sent) &&
      messages.ofDeposit,
  ];
  return reasons.filter(Boolean).join(', ') || messages.ofDay;
}

/** Each place that held cash or was counted, with its count if it has one. */
export function placesWithCounts(
  { currency, currencies, counts }: Closing,
  isSafe: boolean,
): { title: string; count?: Closing['counts'][number] }[] {
  const codes = [
    ...new Set([...Object.keys(currencies), ...counts.map((count) => count.currency)]),
  ];
  const places = [
    ...(isSafe ? [] : [['recycler', currency] as const]),
    ...codes.map((code) => ['cashbox', code] as const),
  ];
  return places.map(([place, code]) => ({
    title: `${isSafe ? common.safe : common[place]}, ${code}`,
    count: counts.find((count) => count.place === place && count.currency === code),
  }));
}
