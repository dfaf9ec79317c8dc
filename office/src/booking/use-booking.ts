import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { type Entry, nullOn, Refusal } from '../api/client';
import { fetchEntryByKey, queries } from '../api/queries';
import { dropDraft, keep, recall } from '../forms/use-draft';

const RETRIES = 2;

export interface Booking {
  /** Takes a function that sends the request with these headers. */
  book: (send: (header: { 'Idempotency-Key': string }) => Promise<unknown>) => void;
  busy: boolean;
  /** `earlier`: an attempt whose answer was lost had been booked, perhaps with other figures. */
  done: false | 'now' | 'earlier';
  /** That attempt's entry, where it is known. */
  earlier: Entry | null | undefined;
  error: Error | null;
}

/**
 * Books a form once. Its key is stored before the first attempt and kept until one is known to be
 * booked, so a double click, a lost reply or a reload can only repeat that request.
 */
export function useBooking(machine: string, name: string): Booking {
  const item = `key ${name}`;
  const [unanswered] = useState(() => recall<string>(item));
  const [key] = useState(() => unanswered ?? newKey());
  const finish = (): void => {
    dropDraft(item);
    dropDraft(name);
    void queries.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'attempt' });
  };

  const earlier = useQuery({
    queryKey: ['attempt', machine, key],
    queryFn: async () => {
      const entry = await fetchEntryByKey(machine, key);
      if (entry) finish();
      return entry;
    },
    enabled: unanswered !== undefined,
    refetchInterval: false,
    staleTime: Infinity,
  });
  const attempt = useMutation({
    mutationFn: async (send: Parameters<Booking['book']>[0]) => {
      keep(item, key);
      const reply = await send({ 'Idempotency-Key': key }).catch(nullOn(422));
      return reply === null ? 'earlier' : 'now';
    },
    retry: (failures, error) => !(error instanceof Refusal) && failures < RETRIES,
  });
  return {
    // Only a form that is still shown forgets its key. One that was left learns the outcome on its return.
    book: (send) => attempt.mutate(send, { onSuccess: finish }),
    busy: attempt.isPending || earlier.isLoading,
    done: attempt.data ?? (earlier.data ? 'earlier' : false),
    earlier: earlier.data,
    error: attempt.error,
  };
}

/** randomUUID is missing from pages served over plain HTTP. */
function newKey(): string {
  const words = crypto.getRandomValues(new Uint32Array(3));
  return `office-${[...words].map((word) => word.toString(36)).join('')}`;
}
