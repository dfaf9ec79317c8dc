import { createHash, type Hash } from 'node:crypto';
import type { EntryRow } from '../ledger/stored-entry.js';
import type { SealedClosing } from './closing.js';

/** The two lists below are fixed for this version. A new field needs a new version beside it. */
export const SEAL_VERSION = 1;

const ENTRY_FIELDS: (keyof EntryRow)[] = [
  ...(['machineId', 'sequence', 'atMs', 'kind', 'in', 'out', 'balances'] as const),
  ...(['idempotencyKey', 'request', 'reply', 'by'] as const),
  ...(['currency', 'rate', 'paid', 'price', 'priceCurrency', 'changeTotal'] as const),
  ...(['cashboxIn', 'cashboxOut', 'detailsCurrency', 'owed', 'refersTo'] as const),
  ...(['basis', 'note', 'figures', 'counted'] as const),
  ...(['reverses', 'offsets', 'counterpartMachine', 'counterpartSequence'] as const),
];

const CLOSING_FIELDS: (keyof SealedClosing)[] = [
  ...(['machineId', 'number', 'storeId', 'day', 'atMs', 'firstSequence', 'lastSequence'] as const),
  ...(['needsApproval', 'figures', 'sealVersion', 'previousSeal'] as const),
];

/** SHA-256 of a line of JSON for each entry and a last one for the closing: stored integers and texts, and no setting. */
export class Seal {
  constructor(private readonly hash: Hash = createHash('sha256')) {}

  copy(): Seal {
    return new Seal(this.hash.copy());
  }

  add(entry: EntryRow): void {
    this.addLine(ENTRY_FIELDS.map((field) => entry[field]));
  }

  finish(closing: SealedClosing): string {
    this.addLine(CLOSING_FIELDS.map((field) => closing[field]));
    return this.hash.digest('hex');
  }

  private addLine(values: unknown[]): void {
    this.hash.update(`${JSON.stringify(values)}\n`);
  }
}
