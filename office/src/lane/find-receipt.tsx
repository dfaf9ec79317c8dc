import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import { FETCH_ONCE, fetchEntryByKey, fetchMachines } from '../api/queries';
import type { Machine } from '../api/types';
import { machineName } from '../i18n/common';
import { Notice, PageTitle, QueryResult } from '../layout/primitives';
import { EntryList, fetchThreads, isValidKey, KeySearch, type Thread } from './entry-list';
import { messages } from './messages';

const MAX_LANES = 500;
const BATCH_SIZE = 5;

/** Idempotency keys are scoped to a machine, so every machine is searched. */
async function search(
  key: string,
  store: string | undefined,
  signal: AbortSignal,
): Promise<{ found: [Machine, Thread[]][]; isPartial: boolean }> {
  const { machines, next } = await fetchMachines(store, MAX_LANES);
  const found: [Machine, Thread[]][] = [];
  for (let i = 0; i < machines.length && isValidKey(key) && !signal.aborted; i += BATCH_SIZE) {
    const lookups = machines
      .slice(i, i + BATCH_SIZE)
      .map(async (machine): Promise<[Machine, Thread[]]> => {
        const entry = await fetchEntryByKey(machine.id, key);
        return [machine, await fetchThreads(machine.id, entry ? [entry] : [])];
      });
    found.push(...(await Promise.all(lookups)).filter(([, threads]) => threads.length > 0));
  }
  return { found, isPartial: next !== null };
}

export function FindReceipt(): ReactNode {
  const { store } = useAppData();
  const [{ key, round }, setSearch] = useState({ key: '', round: 0 });
  const query = useQuery({
    queryKey: ['receipt', store?.id, key, round],
    queryFn: ({ signal }) => search(key, store?.id, signal),
    enabled: key !== '',
    ...FETCH_ONCE,
  });
  return (
    <section className="card medium">
      <PageTitle>{messages.findReceipt}</PageTitle>
      <KeySearch onSearch={(typed) => setSearch({ key: typed, round: round + 1 })} />
      {key && (
        <QueryResult query={query}>
          {({ found, isPartial }) => (
            <>
              {found.length === 0 && <p role="status">{messages.notFound}</p>}
              {found.map(([machine, threads]) => (
                <div key={machine.id}>
                  <h2>
                    <Link href={`/lanes/${machine.id}`}>{machineName(machine)}</Link>
                  </h2>
                  <EntryList machine={machine} threads={threads} />
                </div>
              ))}
              {isPartial && <Notice tone="plain">{messages.searchedSome(MAX_LANES)}</Notice>}
            </>
          )}
        </QueryResult>
      )}
    </section>
  );
}
