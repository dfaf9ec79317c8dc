import { useMutation, useQuery } from '@tanstack/react-query';
import { createContext, use, useEffect, useState } from 'react';
import { api, type ApiCall, ApiError, REQUEST_TIMEOUT_MS, unwrap } from '../api/client';
import { serviceNow } from '../api/clock';
import { queryClient } from '../api/queries';
import type { Machine, Schemas } from '../api/types';
import type { SummaryRow } from '../forms/confirm-dialog';
import { removeDraft, saveDraft, useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { type Attempt, loadAttempt, lookUp } from './attempt';
import { newKey } from './keys';
import { discardForm, loadOutcome, type Outcome, saveOutcome } from './outcome';
import { manualEntryRule, type NewEntries, useNewEntries } from './use-new-entries';

const ATTEMPTS = 3;
const RETRY_PAUSE_MS = 1000;
const LOOK_UP_EVERY_MS = 3000;
/** A request can no longer book after the service's timeout, plus the same again for a proxy. */
const EXPIRES_AFTER_MS = 2 * REQUEST_TIMEOUT_MS;

/** The one request of a form, which books all or nothing. */
type Send = (params: {
  query: { machine: string; lastSequence: number; note?: string };
  header: { 'Idempotency-Key': string };
}) => ApiCall<unknown>;

export function sendAdjustment(body: Schemas['AdjustmentDto']): Send {
  return (params) => api.POST('/api/v1/Stock/Adjust', { params, body });
}

export interface Submission {
  send: Send;
  summary: SummaryRow[];
  note?: string;
  /** Ends the idempotency key, where `markOf` finds it. */
  mark?: string;
}

/** Mounts the machine's present screen anew. */
export const RemountContext = createContext<() => void>(() => undefined);

export interface Booking {
  machine: Machine;
  newEntries: NewEntries;
  /** The text of the form's own field for a note, if it has one. */
  note: string;
  setNote: (note: string) => void;
  submit: (submission: Submission) => void;
  /** Drops the figures or the outcome, and opens a new form. */
  restart: () => void;
  request: { isPending: boolean; error: Error | null; reset: () => void };
  /** The service's reply, if it has come since the form was opened. */
  reply: unknown;
  outcome: Outcome | undefined;
  pendingStatus: 'unknown' | 'not booked' | undefined;
}

/** Books a form at most once: a double click, a retry and a reload reuse its idempotency key. */
export function useBooking(
  machine: Machine,
  draftKey: string,
  rule = manualEntryRule(machine),
): Booking {
  const { id } = machine;
  const attemptKey = `key ${draftKey}`;
  const [pending, setPending] = useState(() => loadAttempt(attemptKey));
  const [outcome, setOutcome] = useState(() => loadOutcome(id, draftKey));
  const [{ note }, updateNote] = useDraft(`note ${draftKey}`, { note: '' });
  const newEntries = useNewEntries(machine, draftKey, rule);
  const remount = use(RemountContext);

  // An effect, so that a form which was left keeps its attempt and finds the outcome on return.
  useEffect(() => {
    if (!outcome) return;
    discardForm(id, draftKey);
    removeDraft(attemptKey);
    saveOutcome(id, outcome);
    void queryClient.invalidateQueries();
  }, [outcome, id, draftKey, attemptKey]);

  const finish = (booked: Omit<Outcome, 'draftKey' | 'atMs'>): void =>
    setOutcome((current) => current ?? { ...booked, draftKey, atMs: serviceNow() });

  const wasBooked = async (attempt: Attempt | undefined): Promise<boolean> => {
    const found = attempt && (await lookUp(id, attempt));
    if (found) finish({ ...found, sequence: found.entries.at(-1)!.sequence });
    return !!found;
  };

  const sendOnce = async (submission: Submission, deadlineMs: number): Promise<unknown> => {
    const lastSequence = await newEntries.recheck();
    // The lookup comes second, since what has moved the cash may be the earlier attempt.
    const earlier = loadAttempt(attemptKey);
    if ((await wasBooked(earlier)) || lastSequence === null) return undefined;
    // A hidden tab's timers can be delayed for hours, when the clerk has booked elsewhere.
    if (Date.now() > deadlineMs) throw new Error(common.noResponse);
    // Other figures may need another mark, and so a new key. `lastSequence` lets only one of the two book.
    const { mark } = submission;
    const keepsKey = earlier && (earlier.mark === undefined || earlier.mark === mark);
    const attempt = { key: keepsKey ? earlier.key : newKey(mark), mark, sentAtMs: Date.now() };
    saveDraft(attemptKey, attempt);
    const call = submission.send({
      query: { machine: id, lastSequence, note: submission.note },
      header: { 'Idempotency-Key': attempt.key },
    });
    try {
      const reply = await unwrap(call);
      const sequence = Number((await call).response.headers.get('ledger-sequence'));
      finish({ summary: submission.summary, sequence });
      return reply;
    } catch (error) {
      if (!(error instanceof ApiError)) setPending(attempt);
      // A 4xx may come from a proxy, so it does not prove that an earlier attempt failed.
      else if (!earlier) removeDraft(attemptKey);
      throw error;
    }
  };

  const mutation = useMutation({
    mutationFn: async (submission: Submission) => {
      const deadlineMs = Date.now() + REQUEST_TIMEOUT_MS;
      for (let retries = ATTEMPTS - 1; ; retries--) {
        try {
          return await sendOnce(submission, deadlineMs);
        } catch (error) {
          const isCashMoved = error instanceof ApiError && error.problem.code === 'CASH_MOVED';
          const isRejected = error instanceof ApiError && !isCashMoved;
          if (isRejected || retries === 0 || Date.now() > deadlineMs) throw error;
          if (!isCashMoved) await new Promise((resolve) => setTimeout(resolve, RETRY_PAUSE_MS));
        }
      }
    },
  });

  const { data: isExpired } = useQuery({
    queryKey: ['attempt', pending],
    queryFn: async () => {
      const isLate = Date.now() > pending!.sentAtMs + EXPIRES_AFTER_MS;
      return !(await wasBooked(pending)) && isLate;
    },
    enabled: !!pending && !outcome && !mutation.isPending,
    refetchInterval: ({ state }) => (state.data ? false : LOOK_UP_EVERY_MS),
  });

  return {
    machine,
    newEntries,
    note,
    setNote: (text) => updateNote({ note: text }),
    submit: mutation.mutate,
    restart: () => {
      discardForm(id, draftKey);
      remount();
    },
    request: mutation,
    reply: mutation.data,
    outcome,
    pendingStatus:
      pending && !mutation.isPending ? (isExpired ? 'not booked' : 'unknown') : undefined,
  };
}
