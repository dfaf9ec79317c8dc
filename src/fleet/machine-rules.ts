import type { ClosingRequest } from '../closings/closing-request.js';
import type { Closing } from '../ledger/entities/closing.entity.js';
import { figuresOf } from '../closings/closing.js';
import { isBehind } from '../machines/lane-status.js';
import type { Machine } from '../machines/machine.entity.js';
import { type AppError, type ErrorReason, invalidRequest } from '../platform/common/app-error.js';
import type { MachineDetails } from './fleet.service.js';

/** Why the change must close the lane, if it must, so that nothing that happened in a store is off its sheets. */
export function causeOfClosing(
  before: Machine,
  { machine: after, closings, status }: MachineDetails,
): ClosingRequest['cause'] {
  // Reports that wait are of the old store too, though they will be booked in the new one.
  if (before.lastSequence === 0 && !status?.waiting) return undefined;
  const wasInStore = before.storeId !== null;
  if (after.storeId !== before.storeId) return wasInStore || closings.last ? 'handover' : undefined;
  const hasOpenEntries = (closings.last?.lastSequence ?? 0) < before.lastSequence;
  const retires = after.isRetired && !before.isRetired;
  // Retiring clears the status, so a closing must tell a later handover that the lane is behind.
  return retires && wasInStore && (hasOpenEntries || isBehind(status)) ? 'retirement' : undefined;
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

/** A lane that people have closed before is theirs to close again. */
export function checkRetirement(
  { machine, held, openDifferences }: MachineDetails,
  last: Closing | null,
): void {
  const cannotRetire = (why: string, reason: ErrorReason): AppError =>
    invalidRequest(`The machine cannot be retired: ${why}.`, reason);
  if (held.size > 0) throw cannotRetire('it still holds cash', 'HOLDS_CASH');
  if (openDifferences > 0) throw cannotRetire('it has open differences', 'HAS_OPEN_DIFFERENCES');
  const wasClosedByPeople = last && figuresOf(last).automatic?.lastRequestedDay !== '';
  if (wasClosedByPeople && last.lastSequence < machine.lastSequence) {
    throw cannotRetire('it has entries after its last closing', 'NOT_CLOSED');
  }
}
