import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useRights } from '../auth/permissions';
import { answer, api, type Machine, type Schemas } from '../api/client';
import { useShop } from '../api/app-context';
import { Loaded, Notice } from '../layout/primitives';
import { common } from '../i18n/common';
import { owedInWords } from '../i18n/describe-entry';
import { moment } from '../i18n/format';
import { Settle } from './settle';
import { words } from './messages';

const PAGE_SIZE = 50;

export function Differences({ machine }: { machine: Machine }): ReactNode {
  const { home, timeZone } = useShop();
  const { book } = useRights();
  const [after, setAfter] = useState(0);
  const [chosen, setChosen] = useState<Schemas['DifferenceDto']>();
  const query = useQuery({
    queryKey: ['differences', machine.id, after],
    queryFn: () =>
      answer(
        api.GET('/api/v1/Differences', {
          params: { query: { machine: machine.id, after, limit: PAGE_SIZE } },
        }),
      ),
  });
  if (chosen) {
    const fresh = query.data?.differences.find(({ sequence }) => sequence === chosen.sequence);
    return (
      <Settle machine={machine} difference={fresh ?? chosen} onBack={() => setChosen(undefined)} />
    );
  }
  return (
    <section className="card sheet">
      <h2>{words.open}</h2>
      <Loaded query={query}>
        {({ differences, next }) => (
          <>
            {differences.length === 0 && <Notice tone="good">{words.nothingOwed}</Notice>}
            <ul className="rows" aria-label={words.open}>
              {differences.map((difference) => (
                <li key={difference.sequence}>
                  <div>
                    <strong>{owedInWords(difference.owed, home.code)}</strong>
                    <p className="muted">
                      {moment(difference.at, timeZone)} · {common.entry(difference.sequence)}
                      {difference.idempotencyKey && ` · ${difference.idempotencyKey}`}
                    </p>
                  </div>
                  {book && (
                    <button
                      aria-label={words.settleEntry(difference.sequence)}
                      onClick={() => setChosen(difference)}
                    >
                      {words.settle}
                    </button>
                  )}
                </li>
              ))}
            </ul>
            <div className="actions">
              {after > 0 && <button onClick={() => setAfter(0)}>{words.oldest}</button>}
              {next !== null && <button onClick={() => setAfter(next)}>{words.newer}</button>}
            </div>
          </>
        )}
      </Loaded>
    </section>
  );
}
