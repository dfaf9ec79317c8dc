const RUNNING_LOW_BELOW = 50;

export interface Standing {
  salesLeft: number | null;
  openDifferences: number;
}

export function isRunningLow(salesLeft: number | null): boolean {
  return salesLeft !== null && salesLeft < RUNNING_LOW_BELOW;
}

/** Lower is more urgent: those that run low, then those that owe something, each by its sales left. */
export function urgencyOf({ salesLeft, openDifferences }: Standing): number {
  const tier = isRunningLow(salesLeft) ? 0 : openDifferences > 0 ? 1 : 2;
  return tier * 1_000_000 + (salesLeft ?? 999_999);
}
