import type { LaneStatus } from './lane-status.entity.js';

/** A lane sends its status once a minute, so this long without one is no mere delay. */
const SILENT_AFTER_MS = 3 * 60_000;

/** A time far ahead comes from a wrong clock, and must not keep a dead lane from falling silent. */
export function ageMsOf({ atMs }: Pick<LaneStatus, 'atMs'>): number {
  return Math.abs(Date.now() - atMs);
}

export function isSilent(status: LaneStatus): boolean {
  return ageMsOf(status) >= SILENT_AFTER_MS;
}

/** Whether the books may lack some of the lane's payments. */
export function isBehind(status: LaneStatus | undefined): boolean {
  return !!status && (isSilent(status) || status.waiting > 0);
}

export function needsAttention(status: LaneStatus | undefined): boolean {
  return !!status && (isBehind(status) || status.without.length > 0 || status.cashbox !== 'ok');
}
