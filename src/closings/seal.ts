import { createHash } from 'node:crypto';
import type { EntryRow } from '../ledger/entry-row.js';
import type { SealedClosing } from './closing.js';

interface SealVersion {
  entry: (keyof EntryRow)[];
  closing: (keyof SealedClosing)[];
}

// prettier-ignore
const VERSION_1: SealVersion = {
  entry: [
    'machineId', 'sequence', 'atMs', 'kind', 'piecesIn', 'piecesOut', 'balances',
    'idempotencyKey', 'fingerprint', 'reply', 'bookedBy',
    'currency', 'rate', 'paid', 'price', 'priceCurrency', 'changeTotal',
    'cashboxIn', 'cashboxOut', 'entryCurrency', 'owed', 'refersTo',
    'basis', 'note', 'figures', 'countedCurrency',
    'reverses', 'offsets', 'counterpartMachine', 'counterpartSequence',
  ],
  closing: [
    'machineId', 'number', 'storeId', 'day', 'atMs', 'firstSequence', 'lastSequence',
    'needsApproval', 'figures', 'sealVersion', 'previousSeal',
  ],
};

const VERSION_2: SealVersion = {
  entry: [
    ...VERSION_1.entry,
    'stackedByDevice',
    'countedPlace',
    'occurredAtMs',
    'lateByMs',
    'endsClosing',
  ],
  closing: VERSION_1.closing,
};

const VERSION_3: SealVersion = {
  entry: [...VERSION_2.entry, 'receipt', 'refundOf', 'serviceRate'],
  closing: VERSION_1.closing,
};

/**
 * The columns that each version of the seal covers, in order. A closing is verified under its own
 * version, so never edit a released one. To seal a new column, append a version here and in
 * docs/check-seal.py. New closings use the last one.
 */
export const SEAL_VERSIONS = [VERSION_1, VERSION_2, VERSION_3];

/** SHA-256 over one line of JSON for each entry, and a last line for the closing. No setting affects it. */
export class Seal {
  private readonly hash = createHash('sha256');

  constructor(readonly version = SEAL_VERSIONS.length) {}

  add(entry: EntryRow): void {
    this.addLine(SEAL_VERSIONS[this.version - 1]!.entry.map((column) => entry[column]));
  }

  finish(closing: SealedClosing): string {
    this.addLine(SEAL_VERSIONS[this.version - 1]!.closing.map((column) => closing[column]));
    return this.hash.digest('hex');
  }

  private addLine(values: unknown[]): void {
    this.hash.update(`${JSON.stringify(values)}\n`);
  }
}
