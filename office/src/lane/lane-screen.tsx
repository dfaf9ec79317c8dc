import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, Route, Switch, useLocation } from 'wouter';
import { fetchMachine } from '../api/queries';
import { CloseDay } from '../closing/close-day';
import { laneName, number } from '../words/format';
import { Loaded, Title } from '../layout/notice';
import { Differences } from '../differences/differences';
import { Refill } from '../refill/refill';
import { LaneKey } from '../settings/lane-key';
import { LaneSettings } from '../settings/lane-settings';
import { LaneToday } from './lane-today';

const TABS = {
  '': 'Today',
  refill: 'Refill',
  close: 'Close the day',
  owed: 'Owed',
  settings: 'Settings',
};

export function LaneScreen({ id }: { id: string }): ReactNode {
  const tab = useLocation()[0].split('/')[1] ?? '';
  const query = useQuery({ queryKey: ['machine', id], queryFn: () => fetchMachine(id) });
  return (
    <Loaded query={query}>
      {(machine) => (
        <>
          <Title>{laneName(machine)}</Title>
          <nav className="tabs" aria-label="Lane">
            {Object.entries(TABS).map(([path, label]) => (
              <Link key={path} href={`/${path}`} aria-current={path === tab ? 'page' : undefined}>
                {label}
                {path === 'owed' &&
                  machine.openDifferences > 0 &&
                  ` (${number(machine.openDifferences)})`}
              </Link>
            ))}
          </nav>
          <Switch>
            <Route path="/refill">
              <Refill machine={machine} />
            </Route>
            <Route path="/close/:step?">
              {({ step }) => <CloseDay machine={machine} step={step} />}
            </Route>
            <Route path="/owed">
              <Differences machine={machine} />
            </Route>
            <Route path="/settings">
              <div className="columns wide-first">
                <LaneSettings machine={machine} />
                <LaneKey machine={machine} />
              </div>
            </Route>
            <Route>
              <LaneToday machine={machine} />
            </Route>
          </Switch>
        </>
      )}
    </Loaded>
  );
}
