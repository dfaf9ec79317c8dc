import { serviceNow } from '../api/clock';
import type { Entry } from '../api/types';
import type { SummaryRow } from '../forms/confirm-dialog';
import { loadDraft, removeDraft, saveDraft } from '../forms/use-draft';

/** For so long a form shows what it has booked, so that a reload does not offer to book it again. */
const SHOWN_FOR_MS = 15 * 60_000;

/** What a form has booked. A tab remembers the last one of each machine. */
export interface Outcome {
  draftKey: string;
  atMs: number;
  /** The last entry. */
  sequence: number;
  summary?: SummaryRow[];
  /** After a lost reply, the ledger's entries stand in for the summary, since the figures may differ. */
  entries?: Entry[];
  isPartial?: boolean;
}

export function loadOutcome(machine: string, draftKey: string): Outcome | undefined {
  const outcome = loadDraft<Outcome>(`booked ${machine}`);
  const isRecent = outcome && serviceNow() - outcome.atMs < SHOWN_FOR_MS;
  return isRecent && outcome.draftKey === draftKey ? outcome : undefined;
}

export function saveOutcome(machine: string, outcome: Outcome): void {
  saveDraft(`booked ${machine}`, outcome);
}

export function forgetOutcome(machine: string): void {
  removeDraft(`booked ${machine}`);
}

/** Names the draft of a form that another screen may have to empty. */
export function draftKeyOf(
  form: 'refill' | 'delivery' | 'deposit' | 'closing',
  machine: string,
): string {
  return `${form} ${machine}`;
}

/** Empties a form. An attempt without an answer stays, so that it is still looked up. */
export function discardForm(machine: string, draftKey: string): void {
  for (const key of [draftKey, `note ${draftKey}`]) removeDraft(key);
  forgetOutcome(machine);
}
