import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useAppData } from '../api/app-context';
import { FETCH_ONCE, fetchLedger } from '../api/queries';
import type { Machine, Schemas } from '../api/types';
import { common } from '../i18n/common';
import { describeOwed } from '../i18n/describe-entry';
import { formatTime } from '../i18n/format';
import { Notice, QueryResult } from '../layout/primitives';
import { messages } from './messages';
import { SettleLink } from './settle-link';
import { useDifferences } from './use-differences';

const PAGE_SIZE = 50;

export function Differences({ machine }: { machine: Machine }): ReactNode {
  const { timeZone } = useAppData();
  const [after, setAfter] = useState(0);
  const query = useDifferences(machine, after, PAGE_SIZE);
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
                      <Reference machine={machine.id} difference={difference} />
                    </p>
                  </div>
                  <SettleLink
                    machine={machine.id}
                    sequence={difference.sequence}
                    className="button"
                  />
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

/** The receipt that the customer holds, or else the payment's key. */
function Reference({
  machine,
  difference: { sequence, idempotencyKey },
}: {
  machine: string;
  difference: Schemas['DifferenceDto'];
}): ReactNode {
  const { data: page } = useQuery({
    queryKey: ['entry', machine, sequence],
    queryFn: () => fetchLedger({ machine, after: sequence - 1, limit: 1 }),
    ...FETCH_ONCE,
  });
  const receipt = page?.entries[0]?.receipt;
  const reference = receipt ? common.receipt(receipt) : idempotencyKey;
  return page && reference && ` · ${reference}`;
}
