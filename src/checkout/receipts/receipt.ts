import type { Entry } from '../../ledger/entry.js';
import type { Amount } from '../../platform/common/units.js';
import type { ReceiptLine } from './receipt-line.entity.js';

/** What ties a payment to the POS. Only a payout has `refundOf`. */
export type ReceiptNumbers = Pick<Entry, 'receipt' | 'refundOf'>;

/**
 * One text for all spellings of a trimmed receipt number. It is stored, so this rule must never change.
 * A copied number may have no-break spaces. Going through both cases makes "ß", "ẞ" and "SS" equal.
 */
export function receiptKeyOf(number: string): string {
  return number.replace(/\s/g, ' ').toLowerCase().toUpperCase().toLowerCase().normalize();
}

/** The last fields of a fingerprint. They are encoded, so that no word in them reads as another field. */
export function fingerprintReceipts({ receipt, refundOf }: ReceiptNumbers): ReceiptNumbers {
  const encode = (number?: string): string | undefined =>
    number && encodeURIComponent(receiptKeyOf(number));
  return { receipt: encode(receipt), refundOf: encode(refundOf) };
}

/** A line for each receipt that the entry names. `price` is that of a sale. */
export function receiptLinesOf(entry: Entry, price: Amount = 0): ReceiptLine[] {
  const { machineId, sequence, atMs, receipt, refundOf } = entry;
  const refundedByKey = new Map<string, Amount>();
  if (receipt) refundedByKey.set(receiptKeyOf(receipt), 0);
  if (refundOf) refundedByKey.set(receiptKeyOf(refundOf), refundedBy(entry));
  return [...refundedByKey].map(([receiptKey, refunded]) => ({
    machineId,
    sequence,
    receiptKey,
    atMs,
    currency: entry.currency!,
    paid: price,
    refunded,
  }));
}

/** A report above the machine's maxPayout has the amount 0, but its cash must not be refunded again. */
function refundedBy({ figures, owed = 0 }: Entry): Amount {
  return figures?.payout?.amount || 0 - owed;
}
