import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import { getCredential } from '../api/connection';
import { messages as auth } from '../auth/messages';
import { usePermissions } from '../auth/permissions';
import { messages as day } from '../day/messages';
import { common } from '../i18n/common';
import { today } from '../i18n/format';
import { messages as lane } from '../lane/messages';
import { messages as settings } from '../settings/messages';
import { messages as staff } from '../staff/messages';
import { Notice, PageTitle } from './primitives';

/** Links to the screens that are not needed every day. */
export function MoreMenu({ flash }: { flash?: string }): ReactNode {
  const { canManage, canReadEvents } = usePermissions();
  const { timeZone, store, hasLanesInNoStore } = useAppData();
  const credential = getCredential();
  const links: [path: string, label: string, isOffered: boolean][] = [
    ['/find', lane.findReceipt, true],
    ['/sheet', day.journal, true],
    [`/report/${today(timeZone)}`, day.report, hasLanesInNoStore && !store],
    ['/rates', settings.rates, true],
    ['/stores', settings.stores, canManage],
    ['/staff', staff.staff, canManage && !!credential],
    ['/events', staff.events, canReadEvents],
    ['/password', auth.changePassword, !!credential?.person],
  ];
  const offered = links.filter(([, , isOffered]) => isOffered);
  return (
    <section className="card medium">
      <PageTitle>{common.more}</PageTitle>
      {flash === 'password-changed' && <Notice tone="good">{auth.changed}</Notice>}
      <ul className="rows menu">
        {offered.map(([path, label]) => (
          <li key={path}>
            <Link href={path}>{label}</Link>
          </li>
        ))}
      </ul>
    </section>
  );
}
