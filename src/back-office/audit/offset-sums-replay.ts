import { isDeepStrictEqual } from 'node:util';
import { addMovements, type Movement, NO_MOVEMENT } from '../../ledger/entry.js';
import type { StoredEntry } from '../../ledger/stored-entry.js';
import { fromMovementRow } from '../../ledger/stored-movement.js';
import type { OffsetSum } from '../../stock/offset-sum.entity.js';

/** Adds up a machine's offsets again, as far as each stored sum goes. */
export class OffsetSumsReplay {
  private readonly sums: Map<number | undefined, { stored: OffsetSum; replayed: Movement }>;

  constructor(rows: OffsetSum[]) {
    this.sums = new Map(rows.map((stored) => [stored.sequence, { stored, replayed: NO_MOVEMENT }]));
  }

  add(entry: StoredEntry): void {
    const sum = this.sums.get(entry.offsets);
    if (sum && entry.sequence <= sum.stored.summedUpTo)
      sum.replayed = addMovements(sum.replayed, entry);
  }

  /** `last` is the ledger's newest entry. A sum that reaches beyond it would skip later offsets. */
  compare(last: number): string[] {
    return [...this.sums.values()]
      .filter(
        ({ stored, replayed }) =>
          stored.summedUpTo > last || !isDeepStrictEqual(fromMovementRow(stored), replayed),
      )
      .map(
        ({ stored }) => `entry ${stored.sequence}: its offsets differ from its row in offset_sums`,
      );
  }
}
