import { useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { type ApiCall, ApiError, REQUEST_TIMEOUT_MS, unwrap } from '../api/client';
import { fetchEntryByKey, queryClient } from '../api/queries';
import type { Entry, Machine } from '../api/types';
import type { SummaryRow } from '../forms/confirm-dialog';
import { loadDraft, removeDraft, saveDraft, useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { manualEntryRule, type NewEntries, useNewEntries } from './use-new-entries';

const ATTEMPTS = 3;
const RETRY_PAUSE_MS = 1000;
const LOOK_UP_EVERY_MS = 3000;
/** A request can no longer book after the service's timeout, plus the same again for a proxy. */
const EXPIRES_AFTER_MS = 2 * REQUEST_TIMEOUT_MS;

/** One request of a form. A form has several where the API takes one currency or one entry at a time. */
export interface BookingStep {
  /** Ends the request's idempotency key, so it must be the same at each attempt. */
  name: string;
  send: (params: {
    query: { machine: string; lastSequence: number; note?: string };
    header: { 'Idempotency-Key': string };
  }) => ApiCall<unknown>;
}

/** An attempt that may have booked. It is stored before sending, to survive a reload. */
interface Attempt {
  keyPrefix: string;
  stepNames: string[];
  sentAtMs: number;
}

interface Submission {
  steps: BookingStep[];
  summary: SummaryRow[];
  note?: string;
}

export interface Booking {
  machine: Machine;
  draftKey: string;
  /** All idempotency keys of this booking begin with it. */
  keyPrefix: string;
  newEntries: NewEntries;
  submit: (submission: Submission) => void;
  busy: boolean;
  /** Set once booked. After a lost response it has the ledger's entries, whose figures may differ. */
  result?: { summary: SummaryRow[]; response: unknown } | { earlierEntries: Entry[] };
  /** The entries of the steps that were booked before a later one failed. They have left the form. */
  bookedPart: Entry[];
  pendingStatus: 'unknown' | 'not booked' | undefined;
  error: Error | null;
}

/**
 * Books a form at most once: a double click, a retry and a reload reuse its idempotency keys.
 * If only some steps are booked, `dropSteps` takes them out of the form, and the rest is a new booking.
 */
export function useBooking(
  machine: Machine,
  draftKey: string,
  rule = manualEntryRule(machine),
  dropSteps?: (names: string[]) => void,
): Booking {
  const [attemptKey, partKey] = [`key ${draftKey}`, `part ${draftKey}`];
  const [pending, setPending] = useState(() => loadAttempt(attemptKey));
  const [keyPrefix, setKeyPrefix] = useState(
    () => loadDraft<Attempt>(attemptKey)?.keyPrefix ?? newKeyPrefix(),
  );
  const [{ bookedPart }, updatePart] = useDraft<{ bookedPart: Entry[] }>(partKey, {
    bookedPart: [],
  });
  const newEntries = useNewEntries(machine, draftKey, rule, keyPrefix);
  const [result, setResult] = useState<Booking['result']>();

  // An effect, so that a form which was left keeps its keys and shows the outcome on return.
  useEffect(() => {
    if (!result) return;
    for (const key of [attemptKey, partKey, draftKey, `note ${draftKey}`]) removeDraft(key);
    void queryClient.invalidateQueries();
  }, [result, attemptKey, partKey, draftKey]);

  /** Looks an attempt up in the ledger. Returns false if none of its steps is there. */
  const wasBooked = async (attempt: Omit<Attempt, 'sentAtMs'>): Promise<boolean> => {
    const names = attempt.stepNames;
    const found = await Promise.all(
      names.map((name) => fetchEntryByKey(machine.id, attempt.keyPrefix + name)),
    );
    const entries = found.filter((entry) => entry !== null);
    if (entries.length === names.length) {
      setResult((current) => current ?? { earlierEntries: entries });
    } else if (entries.length > 0) {
      // A step that arrives after this has the old key, so it shows as cash that has moved.
      dropSteps?.(names.filter((_, index) => found[index]));
      updatePart({ bookedPart: [...bookedPart, ...entries] });
      newEntries.acknowledge(entries.at(-1)!.sequence);
      removeDraft(attemptKey);
      setPending(undefined);
      setKeyPrefix(newKeyPrefix());
    }
    return entries.length > 0;
  };

  const mutation = useMutation({
    mutationFn: async ({ steps, summary, note }: Submission) => {
      const deadlineMs = Date.now() + REQUEST_TIMEOUT_MS;
      const stepNames = steps.map(({ name }) => name);
      let earlier = loadAttempt(attemptKey);
      for (let retries = ATTEMPTS - 1; ; retries--) {
        try {
          if (earlier && (await wasBooked(earlier))) return;
          let response: unknown;
          for (const { name, send } of steps) {
            const lastSequence = await newEntries.recheck();
            if (lastSequence === null) return void (await wasBooked({ keyPrefix, stepNames }));
            // A hidden tab's timers can be delayed for hours, when the clerk has booked elsewhere.
            if (Date.now() > deadlineMs) throw new Error(common.noResponse);
            const sent = { keyPrefix, stepNames, sentAtMs: Date.now() };
            saveDraft(attemptKey, sent);
            const header = { 'Idempotency-Key': keyPrefix + name };
            const query = { machine: machine.id, lastSequence, note };
            response = await unwrap(send({ query, header })).catch((error: unknown) => {
              if (!(error instanceof ApiError)) setPending((earlier = sent));
              // A 4xx may come from a proxy, so it does not prove that an earlier attempt failed.
              else if (!earlier) removeDraft(attemptKey);
              throw error;
            });
            if (name !== stepNames.at(-1)) setPending((earlier = sent));
          }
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
      return !(await wasBooked(pending!)) && isLate;
    },
    enabled: !!pending && !result && !mutation.isPending,
    refetchInterval: ({ state }) => (state.data ? false : LOOK_UP_EVERY_MS),
  });

  return {
    machine,
    draftKey,
    keyPrefix,
    newEntries,
    submit: mutation.mutate,
    busy: mutation.isPending,
    result,
    bookedPart,
    pendingStatus:
      pending && !mutation.isPending ? (isExpired ? 'not booked' : 'unknown') : undefined,
    error: mutation.error,
  };
}

/** The page of release 1.2 stored one whole `key`, which can be looked up but is not sent again. */
function loadAttempt(attemptKey: string): Attempt | undefined {
  const stored = loadDraft<Attempt & { key?: string }>(attemptKey);
  return stored?.key ? { ...stored, keyPrefix: stored.key, stepNames: [''] } : stored;
}

/** randomUUID is missing from pages served over plain HTTP. */
function newKeyPrefix(): string {
  const parts = crypto.getRandomValues(new Uint32Array(3));
  return `office-${[...parts].map((part) => part.toString(36)).join('')}-`;
}

/** The prefix of an entry's key, if the page has booked the entry. */
export function keyPrefixOf({ idempotencyKey }: Entry): string | undefined {
  return /^office-\w+-/.exec(idempotencyKey ?? '')?.[0];
}
