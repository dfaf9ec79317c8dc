/** Plain objects from denomination to count, in any whole unit. Shares no code with the service. */
export type Counts = Record<number, number>;

export function worth(pieces: Counts) {
  return Object.entries(pieces).reduce((sum, [value, count]) => sum + Number(value) * count, 0);
}

export function size(pieces: Counts) {
  return Object.values(pieces).reduce((sum, count) => sum + count, 0);
}

export function plus(pieces: Counts, more: Counts, sign = 1): Counts {
  const sum = { ...pieces };
  for (const [value, count] of Object.entries(more)) sum[value] = (sum[value] ?? 0) + sign * count;
  return Object.fromEntries(Object.entries(sum).filter(([, count]) => count !== 0));
}

/** Every amount up to the limit that the pieces can pay, with the fewest pieces that do it. */
export function payableAmounts(pieces: Counts, limit: number) {
  let fewest = new Map([[0, 0]]);
  for (const [value, count] of Object.entries(pieces)) {
    const next = new Map(fewest);
    for (const [amount, used] of fewest) {
      for (let taken = 1; taken <= count && amount + taken * Number(value) <= limit; taken++) {
        const sum = amount + taken * Number(value);
        next.set(sum, Math.min(next.get(sum) ?? Infinity, used + taken));
      }
    }
    fewest = next;
  }
  return fewest;
}
