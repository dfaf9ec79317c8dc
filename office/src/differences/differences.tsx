import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useAppData } from '../api/app-context';
import { api, unwrap } from '../api/client';
import type { Machine, Schemas } from '../api/types';
import { usePermissions } from '../auth/permissions';
import { common } from '../i18n/common';
import { describeOwed } from '../i18n/describe-entry';
import { formatTime } from '../i18n/format';
import { Notice, QueryResult } from '../layout/primitives';
import { messages } from './messages';
import { Settle } from './settle';

const PAGE_SIZE = 50;

export function Differences({ machine }: { machine: Machine }): ReactNode {
  const { timeZone } = useAppData();
  const { canBook } = usePermissions();
  const [after, setAfter] = useState(0);
  const [selected, setSelected] = useState<Schemas['DifferenceDto']>();
  const query = useQuery({
    queryKey: ['differences', machine.id, after],
    queryFn: () =>
      unwrap(
        api.GET('/api/v1/Differences', {
          params: { query: { machine: machine.id, after, limit: PAGE_SIZE } },
        }),
      ),
  });
  if (selected) {
    const latest = query.data?.differences.find(({ sequence }) => sequence === selected.sequence);
    return (
      <Settle
        machine={machine}
        difference={latest ?? selected}
        onBack={() => setSelected(undefined)}
      />
    );
  }
  return (
    <section className="card medium">
      <h2>{messages.open}</h2>
      <QueryResult query={query}>
        {({ differences, next }) => (
          <>
            {differences.length === 0 && <Notice tone="good">{messages.nothingOwed}</Notice>}
            <ul className="rows" aria-label={messages.open}>
              {differences.map((difference) => (
                <li key={difference.sequence}>
                  <div>
                    <strong>{describeOwed(difference.owed, difference.currency)}</strong>
                    <p className="muted">
                      {formatTime(difference.at, timeZone)} · {common.entry(difference.sequence)}
                      {difference.idempotencyKey && ` · ${difference.idempotencyKey}`}
                    </p>
                  </div>
                  {canBook && (
                    <button
                      aria-label={messages.settleEntry(difference.sequence)}
                      onClick={() => setSelected(difference)}
                    >
                      {messages.settle}
                    </button>
                  )}
                </li>
              ))}
            </ul>
            <div className="actions">
              {after > 0 && <button onClick={() => setAfter(0)}>{messages.oldest}</button>}
              {next !== null && <button onClick={() => setAfter(next)}>{messages.newer}</button>}
            </div>
          </>
        )}
      </QueryResult>
    </section>
  );
}
