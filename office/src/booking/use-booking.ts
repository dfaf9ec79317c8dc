import { useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { ANSWER_TIMEOUT_MS, type Entry, type Machine, ApiError } from '../api/client';
import { fetchEntryByKey, queries } from '../api/queries';
import type { Line } from '../forms/confirm-dialog';
import { dropDraft, keep, recall } from '../forms/use-draft';
import { common } from '../i18n/common';
import { byPeople, type Moves, useMoves } from './use-new-entries';

const ATTEMPTS = 3;
const RETRY_PAUSE_MS = 1000;
const LOOK_UP_EVERY_MS = 3000;
/** An attempt is dead after its time at the service, and the same again is allowed for a proxy. */
const DEAD_AFTER_MS = 2 * ANSWER_TIMEOUT_MS;

export type Send = (request: {
  header: { 'Idempotency-Key': string };
  lastSequence: number;
  note?: string;
}) => Promise<unknown>;

/** Stored before each attempt, and kept until the outcome is known. */
interface Unanswered {
  key: string;
  sentAtMs: number;
}

export interface Booking {
  moves: Moves;
  book: (send: Send, sums: Line[], note?: string) => void;
  busy: boolean;
  /** With its sums, or else with the entry of an earlier attempt, which may have had other figures. */
  done: { sums: Line[]; reply: unknown } | { earlier: Entry; atSafe: boolean } | undefined;
  doubt: 'unknown' | 'not booked' | undefined;
  error: Error | null;
}

/** Books a form once: a double click, a lost reply or a reload can only repeat that request. */
export function useBooking(machine: Machine, name: string, stoppedBy = byPeople(machine)): Booking {
  const item = `key ${name}`;
  const moves = useMoves(machine, name, stoppedBy);
  const [unanswered, setUnanswered] = useState(() => recall<Unanswered>(item));
  const [key] = useState(() => unanswered?.key ?? newKey());
  const [done, setDone] = useState<Booking['done']>();

  // Only a form that is still shown forgets its key. One that was left learns the outcome on its return.
  useEffect(() => {
    if (!done) return;
    dropDraft(item);
    dropDraft(name);
    void queries.invalidateQueries();
  }, [done, item, name]);

  const findEarlier = async (): Promise<boolean> => {
    const earlier = await fetchEntryByKey(machine.id, key);
    if (earlier) setDone((known) => known ?? { earlier, atSafe: machine.safe });
    return !!earlier;
  };

  const attempt = useMutation({
    mutationFn: async ({ send, sums, note }: { send: Send; sums: Line[]; note?: string }) => {
      const endMs = Date.now() + ANSWER_TIMEOUT_MS;
      let lost = recall<Unanswered>(item);
      for (let left = ATTEMPTS - 1; ; left--) {
        try {
          if (lost && (await findEarlier())) return;
          const lastSequence = await moves.lastLook();
          if (lastSequence === null) return void (await findEarlier());
          // A hidden tab's timers may be held for hours, and by then the clerk has booked elsewhere.
          if (Date.now() > endMs) throw new Error(common.noAnswer);
          const sent = { key, sentAtMs: Date.now() };
          keep(item, sent);
          const reply = await send({
            header: { 'Idempotency-Key': key },
            lastSequence,
            note,
          }).catch((error: unknown) => {
            if (!(error instanceof ApiError)) setUnanswered((lost = sent));
            // A refusal says nothing about an earlier attempt, since it may be a proxy's.
            else if (!lost) dropDraft(item);
            throw error;
          });
          return setDone({ sums, reply });
        } catch (error) {
          const wasOvertaken = error instanceof ApiError && error.problem.code === 'CASH_MOVED';
          if (left === 0 || Date.now() > endMs || (error instanceof ApiError && !wasOvertaken))
            throw error;
          if (!wasOvertaken) await new Promise((resolve) => setTimeout(resolve, RETRY_PAUSE_MS));
        }
      }
    },
  });

  const { data: isDead } = useQuery({
    queryKey: ['attempt', unanswered],
    queryFn: async () => {
      const isLate = Date.now() > unanswered!.sentAtMs + DEAD_AFTER_MS;
      return !(await findEarlier()) && isLate;
    },
    enabled: !!unanswered && !done && !attempt.isPending,
    refetchInterval: ({ state }) => (state.data ? false : LOOK_UP_EVERY_MS),
  });

  return {
    moves,
    book: (send, sums, note) => attempt.mutate({ send, sums, note }),
    busy: attempt.isPending,
    done,
    doubt: unanswered && !attempt.isPending ? (isDead ? 'not booked' : 'unknown') : undefined,
    error: attempt.error,
  };
}

/** randomUUID is missing from pages served over plain HTTP. */
function newKey(): string {
  const parts = crypto.getRandomValues(new Uint32Array(3));
  return `office-${[...parts].map((part) => part.toString(36)).join('')}`;
}
