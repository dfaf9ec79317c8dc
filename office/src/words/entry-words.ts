import type { Entry } from '../api/client';
import { holdingsValue, money } from './format';

export function inWords(entry: Entry, home: string): string {
  const { kind, sale, payout, refersTo, owed } = entry;
  const [cameIn, wentOut] = [holdingsValue(entry.in, home), holdingsValue(entry.out, home)];
  const [anyIn, anyOut] = [entry.in, entry.out].map((moved) => Object.keys(moved).length > 0);
  const balance =
    owed === 0
      ? ''
      : owed > 0
        ? ` The customer got ${money(owed, home)} too little.`
        : ` The lane is ${money(-owed, home)} short.`;
  switch (kind) {
    case 'sale':
      return `Sold for ${money(sale!.price, sale!.priceCurrency)}: took ${cameIn}, gave ${anyOut ? wentOut : 'no'} change.${balance}`;
    case 'cancel':
      return `Cancelled: took ${cameIn}, gave ${wentOut} back.${balance}`;
    case 'payout':
      return `Paid out ${wentOut} for a payout of ${money(payout!.amount, home)}.${balance}`;
    case 'correction':
      return `Jam on No. ${refersTo}: ${[anyIn && `${cameIn} stayed inside`, anyOut && `${wentOut} came out unasked`].filter(Boolean).join(', ')}.${balance}`;
    case 'settlement':
      return anyOut
        ? `Paid ${wentOut} that was owed for No. ${refersTo}.`
        : `Closed No. ${refersTo} without paying from this lane.`;
    case 'load':
      return `Loaded ${cameIn}.`;
    case 'withdrawal':
      return `Took out ${wentOut}.`;
    case 'recount':
      return `Counted: ${[anyIn && `${cameIn} more`, anyOut && `${wentOut} less`].filter(Boolean).join(' and ') || 'the same'} ${anyIn || anyOut ? 'than' : 'as'} in the books.`;
  }
}
