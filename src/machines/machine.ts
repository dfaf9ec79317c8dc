import type { Amount } from '../common/units.js';
import type { Currency } from '../config/money-settings.js';
import type { Pieces } from '../money/pieces.js';

export interface MachineSettings {
  id: string;
  name: string | null;
  /** By currency code. */
  cashboxOnly: Record<string, Amount[]>;
  maxChangePieces: number | null;
}

export interface Machine extends MachineSettings {
  lastSequence: number;
  lastEntryAtMs: number;
}

/** What a machine's hardware can hand out. */
export interface Dispenser {
  denominations: readonly Amount[];
  maxPieces: number;
}

export function dispenserOf(
  machine: MachineSettings,
  { code, denominations }: Currency,
): Dispenser {
  const cashboxOnly = machine.cashboxOnly[code];
  return {
    denominations: cashboxOnly
      ? denominations.filter((value) => !cashboxOnly.includes(value))
      : denominations,
    maxPieces: machine.maxChangePieces ?? Infinity,
  };
}

export function payablePieces(pieces: Pieces, { denominations }: Dispenser): Pieces {
  const payable = new Map<Amount, number>();
  for (const denomination of denominations) {
    const count = pieces.get(denomination);
    if (count) payable.set(denomination, count);
  }
  return payable;
}
