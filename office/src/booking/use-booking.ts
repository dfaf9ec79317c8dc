import { useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { ApiError, type Entry, type Machine, REQUEST_TIMEOUT_MS } from '../api/client';
import { fetchEntryByKey, queryClient } from '../api/queries';
import type { SummaryRow } from '../forms/confirm-dialog';
import { loadDraft, removeDraft, saveDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { manualEntryRule, type NewEntries, useNewEntries } from './use-new-entries';

const ATTEMPTS = 3;
const RETRY_PAUSE_MS = 1000;
const LOOK_UP_EVERY_MS = 3000;
/** A request can no longer book after the service's timeout, plus the same again for a proxy. */
const EXPIRES_AFTER_MS = 2 * REQUEST_TIMEOUT_MS;

export type SendBooking = (request: {
  header: { 'Idempotency-Key': string };
  lastSequence: number;
  note?: string;
}) => Promise<unknown>;

/** An attempt whose outcome is unknown. It is stored before sending, to survive a reload. */
interface PendingAttempt {
  key: string;
  sentAtMs: number;
}

interface Submission {
  send: SendBooking;
  summary: SummaryRow[];
  note?: string;
}

export interface Booking {
  newEntries: NewEntries;
  submit: (submission: Submission) => void;
  busy: boolean;
  /** Set once booked. After a lost response it has the ledger's entry, whose figures may differ. */
  result?: { summary: SummaryRow[]; response: unknown } | { earlierEntry: Entry; isSafe: boolean };
  pendingStatus: 'unknown' | 'not booked' | undefined;
  error: Error | null;
}

/** Books a form at most once: a double click, a retry and a reload reuse one idempotency key. */
export function useBooking(
  machine: Machine,
  draftKey: string,
  rule = manualEntryRule(machine),
): Booking {
  const attemptKey = `key ${draftKey}`;
  const newEntries = useNewEntries(machine, draftKey, rule);
  const [pending, setPending] = useState(() => loadDraft<PendingAttempt>(attemptKey));
  const [key] = useState(() => pending?.key ?? newIdempotencyKey());
  const [result, setResult] = useState<Booking['result']>();

  // An effect, so that a form which was left keeps its key and shows the outcome on return.
  useEffect(() => {
    if (!result) return;
    removeDraft(attemptKey);
    removeDraft(draftKey);
    void queryClient.invalidateQueries();
  }, [result, attemptKey, draftKey]);

  const findEarlierEntry = async (): Promise<boolean> => {
    const earlierEntry = await fetchEntryByKey(machine.id, key);
    if (earlierEntry) setResult((current) => current ?? { earlierEntry, isSafe: machine.safe });
    return !!earlierEntry;
  };

  const mutation = useMutation({
    mutationFn: async ({ send, summary, note }: Submission) => {
      const deadlineMs = Date.now() + REQUEST_TIMEOUT_MS;
      let unanswered = loadDraft<PendingAttempt>(attemptKey);
      for (let retries = ATTEMPTS - 1; ; retries--) {
        try {
          if (unanswered && (await findEarlierEntry())) return;
          const lastSequence = await newEntries.recheck();
          if (lastSequence === null) return void (await findEarlierEntry());
          // A hidden tab's timers can be delayed for hours, when the clerk has booked elsewhere.
          if (Date.now() > deadlineMs) throw new Error(common.noResponse);
          const sent = { key, sentAtMs: Date.now() };
          saveDraft(attemptKey, sent);
          const response = await send({
            header: { 'Idempotency-Key': key },
            lastSequence,
            note,
          }).catch((error: unknown) => {
            if (!(error instanceof ApiError)) setPending((unanswered = sent));
            // A 4xx may come from a proxy, so it does not prove that an earlier attempt failed.
            else if (!unanswered) removeDraft(attemptKey);
            throw error;
          });
          return setResult({ summary, response });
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
      return !(await findEarlierEntry()) && isLate;
    },
    enabled: !!pending && !result && !mutation.isPending,
    refetchInterval: ({ state }) => (state.data ? false : LOOK_UP_EVERY_MS),
  });

  return {
    newEntries,
    submit: mutation.mutate,
    busy: mutation.isPending,
    result,
    pendingStatus:
      pending && !mutation.isPending ? (isExpired ? 'not booked' : 'unknown') : undefined,
    error: mutation.error,
  };
}

/** randomUUID is missing from pages served over plain HTTP. */
function newIdempotencyKey(): string {
  const parts = crypto.getRandomValues(new Uint32Array(3));
  return `office-${[...parts].map((part) => part.toString(36)).join('')}`;
}
