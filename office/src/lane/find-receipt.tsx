import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import type { Machine } from '../api/client';
import { fetchEntryByKey, fetchMachines, ONCE } from '../api/queries';
import { useShop } from '../api/app-context';
import { Loaded, Notice, Title } from '../layout/primitives';
import { machineName } from '../i18n/common';
import { couldBeKey, EntryList, fetchStories, KeySearch, type Story } from './entry-list';
import { words } from './messages';

const MAX_LANES = 500;
const AT_ONCE = 5;

/** A key belongs to one machine, so each is asked. */
async function search(
  key: string,
  store: string | undefined,
  signal: AbortSignal,
): Promise<{ found: [Machine, Story[]][]; isPartial: boolean }> {
  const { machines, next } = await fetchMachines(store, MAX_LANES);
  const found: [Machine, Story[]][] = [];
  for (let at = 0; at < machines.length && couldBeKey(key) && !signal.aborted; at += AT_ONCE) {
    const asked = machines
      .slice(at, at + AT_ONCE)
      .map(async (machine): Promise<[Machine, Story[]]> => {
        const entry = await fetchEntryByKey(machine.id, key);
        return [machine, await fetchStories(machine.id, entry ? [entry] : [])];
      });
    found.push(...(await Promise.all(asked)).filter(([, stories]) => stories.length > 0));
  }
  return { found, isPartial: next !== null };
}

export function FindReceipt(): ReactNode {
  const { store } = useShop();
  const [{ key, round }, setSought] = useState({ key: '', round: 0 });
  const query = useQuery({
    queryKey: ['receipt', store?.id, key, round],
    queryFn: ({ signal }) => search(key, store?.id, signal),
    enabled: key !== '',
    ...ONCE,
  });
  return (
    <section className="card sheet">
      <Title>{words.findReceipt}</Title>
      <KeySearch onSearch={(typed) => setSought({ key: typed, round: round + 1 })} />
      {key && (
        <Loaded query={query}>
          {({ found, isPartial }) => (
            <>
              {found.length === 0 && <p role="status">{words.notFound}</p>}
              {found.map(([machine, stories]) => (
                <div key={machine.id}>
                  <h2>
                    <Link href={`/lanes/${machine.id}`}>{machineName(machine)}</Link>
                  </h2>
                  <EntryList machine={machine} stories={stories} />
                </div>
              ))}
              {isPartial && <Notice tone="plain">{words.searchedSome(MAX_LANES)}</Notice>}
            </>
          )}
        </Loaded>
      )}
    </section>
  );
}
