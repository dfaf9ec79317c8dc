import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useMachine } from '../api/queries';
import type { Machine } from '../api/types';
import { type Permissions, usePermissions } from '../auth/permissions';
import { Delivery, Deposit } from '../bank/bank-form';
import { CloseDay } from '../closing/close-day';
import { Recount } from '../closing/recount';
import { Differences } from '../differences/differences';
import { common, machineName } from '../i18n/common';
import { formatNumber } from '../i18n/format';
import { PageTitle, QueryResult } from '../layout/primitives';
import { Refill } from '../refill/refill';
import { Settings } from '../settings/lane-settings';
import { RepairCount, Undo } from '../undo/undo';
import { LaneToday, SafeContents } from './lane-today';
import { messages } from './messages';
import { StatusBadges } from './status-badges';

type Tab = [
  path: string,
  label: string,
  isOffered: boolean,
  screen: (props: { machine: Machine }) => ReactNode,
];

function tabsOf({ safe, openDifferences }: Machine, { canBook, canManage }: Permissions): Tab[] {
  const owed =
    openDifferences > 0 ? `${messages.owed} (${formatNumber(openDifferences)})` : messages.owed;
  const own: Tab[] = safe
    ? [
        ['', messages.holds, true, SafeContents],
        ['delivery', messages.delivery, canBook, Delivery],
        ['deposit', messages.deposit, canBook, Deposit],
      ]
    : [
        ['', messages.today, true, LaneToday],
        ['refill', messages.refill, canBook, Refill],
        ['owed', owed, true, Differences],
      ];
  return [
    ...own,
    ['count', messages.count, canBook, Recount],
    ['close', messages.close, canBook, CloseDay],
    ['settings', messages.settings, canManage && !safe, Settings],
  ];
}

/** The tabs of one machine, which may be a lane or a safe. */
export function LaneScreen({ id }: { id: string }): ReactNode {
  const [, path = '', sequence] = useLocation()[0].split('/');
  const permissions = usePermissions();
  return (
    <QueryResult query={useMachine(id)}>
      {(machine) => {
        const tabs = tabsOf(machine, permissions).filter(([, , isVisible]) => isVisible);
        const [current, , , Screen] = tabs.find(([tab]) => tab === path) ?? tabs[0]!;
        return (
          <>
            <div className="badges">
              <PageTitle>{machineName(machine)}</PageTitle>
              <StatusBadges machine={machine} />
            </div>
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
            {path === 'undo' && permissions.canBook ? (
              <Undo key={sequence} machine={machine} sequence={Number(sequence)} />
            ) : path === 'repair' && permissions.canBook ? (
              <RepairCount machine={machine} />
            ) : (
              <Screen machine={machine} />
            )}
          </>
        );
      }}
    </QueryResult>
  );
}
