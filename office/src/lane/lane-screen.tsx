import { type ReactNode, useState } from 'react';
import { Link, useLocation } from 'wouter';
import { useLaneName } from '../api/app-context';
import { useMachine } from '../api/queries';
import type { Machine } from '../api/types';
import { type Permissions, usePermissions } from '../auth/permissions';
import { Delivery, Deposit } from '../bank/bank-form';
import { forgetOutcome } from '../booking/outcome';
import { RemountContext } from '../booking/use-booking';
import { CloseDay } from '../closing/close-day';
import { Recount } from '../closing/recount';
import { Differences } from '../differences/differences';
import { Settle } from '../differences/settle';
import { common } from '../i18n/common';
import { formatNumber } from '../i18n/format';
import { PageTitle, QueryResult } from '../layout/primitives';
import { Refill } from '../refill/refill';
import { Settings } from '../settings/lane-settings';
import { RepairCount } from '../undo/repair-count';
import { Undo } from '../undo/undo';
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

function formWithoutTab(machine: Machine, path: string, sequence: number): ReactNode {
  if (path === 'repair') return <RepairCount machine={machine} />;
  if (path === 'undo' && sequence) return <Undo machine={machine} sequence={sequence} />;
  if (path === 'owed' && sequence) return <Settle machine={machine} sequence={sequence} />;
  return null;
}

/** The tabs of one machine, which may be a lane or a safe. */
export function LaneScreen({ id }: { id: string }): ReactNode {
  const [, path = '', sequence] = useLocation()[0].split('/');
  const permissions = usePermissions();
  const laneName = useLaneName();
  const [round, setRound] = useState(0);
  const remount = (): void => setRound(round + 1);
  // A press on the open tab leads from "Booked" to a new form.
  const reopen = (): void => {
    forgetOutcome(id);
    remount();
  };
  return (
    <QueryResult query={useMachine(id)}>
      {(machine) => {
        const tabs = tabsOf(machine, permissions).filter(([, , isVisible]) => isVisible);
        const [current, , , Screen] = tabs.find(([tab]) => tab === path) ?? tabs[0]!;
        return (
          <>
            <div className="badges">
              <PageTitle>{laneName(machine)}</PageTitle>
              <StatusBadges machine={machine} />
            </div>
            <nav className="tabs" aria-label={machine.safe ? common.safe : common.lane}>
              {tabs.map(([tab, label]) => (
                <Link
                  key={tab}
                  href={`/${tab}`}
                  aria-current={tab === current ? 'page' : undefined}
                  onClick={tab === path ? reopen : undefined}
                >
                  {label}
                </Link>
              ))}
            </nav>
            <RemountContext key={`${round} ${sequence}`} value={remount}>
              {(permissions.canBook && formWithoutTab(machine, path, Number(sequence))) || (
                <Screen machine={machine} />
              )}
            </RemountContext>
          </>
        );
      }}
    </QueryResult>
  );
}
