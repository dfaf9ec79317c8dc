import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { type Rights, useRights } from '../auth/permissions';
import type { Machine } from '../api/client';
import { useMachine } from '../api/queries';
import { CloseDay } from '../closing/close-day';
import { Count } from '../closing/recount';
import { Differences } from '../differences/differences';
import { Loaded, Title } from '../layout/primitives';
import { Delivery, Deposit } from '../refill/bank';
import { Refill } from '../refill/refill';
import { Settings } from '../settings/lane-settings';
import { common, machineName } from '../i18n/common';
import { number } from '../i18n/format';
import { LaneToday, SafeContents } from './lane-today';
import { Undo } from './undo';
import { words } from './messages';

type Tab = [
  path: string,
  label: string,
  isOffered: boolean,
  screen: (props: { machine: Machine }) => ReactNode,
];

function tabsOf({ safe, openDifferences }: Machine, { book, manage }: Rights): Tab[] {
  const owed = openDifferences > 0 ? `${words.owed} (${number(openDifferences)})` : words.owed;
  const own: Tab[] = safe
    ? [
        ['', words.holds, true, SafeContents],
        ['delivery', words.delivery, book, Delivery],
        ['deposit', words.deposit, book, Deposit],
      ]
    : [
        ['', words.today, true, LaneToday],
        ['refill', words.refill, book, Refill],
        ['owed', owed, true, Differences],
      ];
  return [
    ...own,
    ['count', words.count, book, Count],
    ['close', words.close, book, CloseDay],
    ['settings', words.settings, manage && !safe, Settings],
  ];
}

/** A lane's screens, or a safe's. */
export function LaneScreen({ id }: { id: string }): ReactNode {
  const [, path = '', sequence] = useLocation()[0].split('/');
  const rights = useRights();
  return (
    <Loaded query={useMachine(id)}>
      {(machine) => {
        const tabs = tabsOf(machine, rights).filter(([, , isOffered]) => isOffered);
        const [current, , , Screen] = tabs.find(([tab]) => tab === path) ?? tabs[0]!;
        return (
          <>
            <Title>{machineName(machine)}</Title>
            <nav className="tabs" aria-label={machine.safe ? common.safe : common.lane}>
              {tabs.map(([tab, label]) => (
                <Link
                  key={tab}
                  href={`/${tab}`}
                  aria-current={tab === current ? 'page' : undefined}
                >
                  {label}
                </Link>
              ))}
            </nav>
            {path === 'undo' && rights.book ? (
              <Undo key={sequence} machine={machine} sequence={Number(sequence)} />
            ) : (
              <Screen machine={machine} />
            )}
          </>
        );
      }}
    </Loaded>
  );
}
