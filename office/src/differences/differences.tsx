import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { answer, api, type Machine, type Schemas } from '../api/client';
import { moment, owedInWords } from '../words/format';
import { Loaded, Notice } from '../layout/notice';
import { useShop } from '../api/shop';
import { Settle } from './settle';

const PAGE_SIZE = 50;

export function Differences({ machine }: { machine: Machine }): ReactNode {
  const { home, timeZone } = useShop();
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
  if (chosen)
    return <Settle machine={machine} difference={chosen} onBack={() => setChosen(undefined)} />;
  return (
    <section className="card sheet">
      <h2>Open differences</h2>
      <Loaded query={query}>
        {({ differences, next }) => (
          <>
            {differences.length === 0 && <Notice tone="good">Nothing is owed.</Notice>}
            <ul className="differences" aria-label="Open differences">
              {differences.map((difference) => (
                <li key={difference.sequence}>
                  <div>
                    <strong>{owedInWords(difference.owed, home.code)}</strong>
                    <p className="muted">
                      {moment(difference.at, timeZone)} · {difference.kind} No.{' '}
                      {difference.sequence}
                      {difference.idempotencyKey && ` · ${difference.idempotencyKey}`}
                    </p>
                  </div>
                  <button
                    aria-label={`Settle No. ${difference.sequence}`}
                    onClick={() => setChosen(difference)}
                  >
                    Settle
                  </button>
                </li>
              ))}
            </ul>
            <div className="actions">
              {after > 0 && <button onClick={() => setAfter(0)}>Oldest</button>}
              {next !== null && <button onClick={() => setAfter(next)}>Newer</button>}
            </div>
          </>
        )}
      </Loaded>
    </section>
  );
}
