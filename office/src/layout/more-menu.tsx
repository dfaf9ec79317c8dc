import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useRights } from '../auth/permissions';
import { words as access } from '../auth/messages';
import { credential } from '../api/connection';
import { useShop } from '../api/app-context';
import { words as day } from '../day/messages';
import { words as lane } from '../lane/messages';
import { words as settings } from '../settings/messages';
import { words as staff } from '../staff/messages';
import { common } from '../i18n/common';
import { today } from '../i18n/format';
import { Notice, Title } from './primitives';

/** All that is not needed every day, so that the first screen stays calm. */
export function More({ news }: { news?: string }): ReactNode {
  const { manage, readEvents } = useRights();
  const { timeZone } = useShop();
  const kept = credential();
  const tasks: [path: string, label: string, isOffered: boolean][] = [
    ['/find', lane.findReceipt, true],
    ['/journal', day.journal, true],
    [`/report/${today(timeZone)}`, day.report, true],
    ['/rates', settings.rates, true],
    ['/stores', settings.stores, manage],
    ['/staff', staff.staff, manage && !!kept],
    ['/events', staff.events, readEvents],
    ['/password', access.changePassword, !!kept?.person],
  ];
  return (
    <section className="card sheet">
      <Title>{common.more}</Title>
      {news === 'password-changed' && <Notice tone="good">{access.changed}</Notice>}
      <ul className="rows menu">
        {tasks.map(
          ([path, label, isOffered]) =>
            isOffered && (
              <li key={path}>
                <Link href={path}>{label}</Link>
              </li>
            ),
        )}
      </ul>
    </section>
  );
}
