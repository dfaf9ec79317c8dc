import { fingerprintPieces } from '../ledger/fingerprint.js';
import type { Place } from '../machines/machine.js';
import type { Cash } from '../money/pieces.js';
import type { Amount } from '../platform/common/units.js';

/**
 * What a person does at an open machine, in this order. Adjust and a closing both book one. The lists
 * are sorted, so that equal requests have one fingerprint.
 */
export interface Adjustment {
  counted: (Cash & { place: Place })[];
  withdraw: Cash[];
  load: Cash[];
}

/** What the books expected at one place, and what a person counted there. */
export interface Count {
  place: Place;
  currency: string;
  expected: [denomination: Amount, count: number][];
  counted: [denomination: Amount, count: number][];
}

/** As fingerprintRequest, it is stored and must never change. */
export function fingerprintAdjustment(
  request: 'adjustment' | 'closing',
  { counted, withdraw, load }: Adjustment,
  day?: string,
): string {
  const part = (what: string, { currency, pieces }: Cash): string =>
    `${what} ${currency} ${fingerprintPieces(pieces)}`;
  const parts = [
    ...counted.map((count) => part(count.place, count)),
    ...withdraw.map((cash) => part('takings', cash)),
    ...load.map((cash) => part('load', cash)),
    ...(day ? [`day ${day}`] : []),
  ];
  return `${request} ${parts.join('; ')}`;
}
