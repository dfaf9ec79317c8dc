import type { Machine } from '../machines/machine.entity.js';
import { type AppError, type ErrorReason, invalidRequest } from '../platform/common/app-error.js';
import type { MachineDetails } from './fleet.service.js';

/** Whether the change must close the lane, so that nothing that happened in its store is left off a sheet. */
export function closesLane(before: Machine, { machine: after, closings }: MachineDetails): boolean {
  if (before.lastSequence === 0) return false;
  const [wasInStore, wasClosed] = [before.storeId !== null, closings.last !== null];
  if (after.storeId !== before.storeId) return wasInStore || wasClosed;
  return after.isRetired && !before.isRetired && wasInStore && !wasClosed;
}

export function checkSafe(
  { cashboxOnly, capacity, maxPayout, maxChangePieces }: Machine,
  moves: boolean,
): void {
  if (moves) throw invalidRequest('A safe stays in its store for good.');
  if (
    maxChangePieces !== null ||
    Object.keys({ ...cashboxOnly, ...capacity, ...maxPayout }).length > 0
  ) {
    throw invalidRequest('A safe has no cashboxOnly, maxChangePieces, capacity or maxPayout.');
  }
}

export function checkRetirement({
  machine,
  held,
  openDifferences,
  closings: { last },
}: MachineDetails): void {
  const cannotRetire = (why: string, reason: ErrorReason): AppError =>
    invalidRequest(`The machine cannot be retired: ${why}.`, reason);
  if (held.size > 0) throw cannotRetire('it still holds cash', 'HOLDS_CASH');
  if (openDifferences > 0) throw cannotRetire('it has open differences', 'HAS_OPEN_DIFFERENCES');
  if (last && last.lastSequence < machine.lastSequence) {
    throw cannotRetire('it has entries after its last closing', 'NOT_CLOSED');
  }
}
