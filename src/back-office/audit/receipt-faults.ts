import { isDeepStrictEqual } from 'node:util';
import type { ReceiptLine } from '../../checkout/receipts/receipt-line.entity.js';
import { fingerprintReceipts, receiptLinesOf } from '../../checkout/receipts/receipt.js';
import { parseFingerprint } from '../../ledger/inferred-facts.js';
import type { StoredEntry } from '../../ledger/stored-entry.js';

/** Holds an entry's receipts against its request, and against the lines by which they are found and added up. */
export function findReceiptFault(entry: StoredEntry, nearby: ReceiptLine[]): string | undefined {
  const booked = fingerprintReceipts(entry);
  const requested = parseFingerprint(entry.row.fingerprint ?? '');
  if (booked.receipt !== requested.receipt) return 'has a receipt that differs from its request';
  if (booked.refundOf !== requested.refundOf) return 'refunds another receipt than its request';
  const stored = nearby.filter(({ sequence }) => sequence === entry.sequence);
  return isDeepStrictEqual(new Set(stored), new Set(receiptLinesOf(entry, entry.sale?.price)))
    ? undefined
    : 'does not match its rows in receipt_lines';
}
