import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useRights } from '../access/rights';
import { words as access } from '../access/words';
import { credential } from '../api/connection';
import { useShop } from '../api/shop';
import { words as day } from '../day/words';
import { words as lane } from '../lane/words';
import { words as settings } from '../settings/words';
import { words as staff } from '../staff/words';
import { common } from '../words/common';
import { today } from '../words/format';
import { Notice, Title } from './notice';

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
