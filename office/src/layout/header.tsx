import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useRights } from '../auth/permissions';
import { signOut } from '../auth/session';
import { words as access } from '../auth/messages';
import { useConnection } from '../api/connection';
import type { Shop } from '../api/app-context';
import icon from '../icon.svg';
import { common } from '../i18n/common';
import { nameOf } from '../i18n/format';
import { language, LANGUAGES, switchTo } from '../i18n/language';

/** Without a shop, nobody has signed in yet. */
export function Header({ shop }: { shop?: Shop }): ReactNode {
  const kept = useConnection().credential;
  const other = language === 'hu' ? 'en' : 'hu';
  return (
    <header className="top">
      <span className="brand">
        <img src={icon} alt="" width={26} height={26} />{' '}
        {shop && shop.stores.length > 0 ? <StoreChoice shop={shop} /> : common.office}
      </span>
      {shop && <Sections safe={shop.store?.safe} />}
      <div className="who">
        {kept?.person && <span className="muted long">{kept.person.name}</span>}
        <button
          className="quiet"
          lang={other}

          onClick={() => switchTo(other)}
        >
          <span className="long">{LANGUAGES[other]}</span>
          <span className="short">{other.toUpperCase()}</span>
        </button>
        {kept && (
          <button className="quiet" onClick={signOut}>
            {kept.person ? access.signOut : access.lock}
          </button>
        )}
      </div>
    </header>
  );
}

function StoreChoice({ shop: { stores, store, chooseStore } }: { shop: Shop }): ReactNode {
  const { allStores } = useRights();
  const [location, navigate] = useLocation();
  if (!allStores && stores.length === 1) return nameOf(stores[0]!);
  const choose = (id: string): void => {
    chooseStore(id);
    if (/^\/(lanes|closings)\//.test(location)) navigate('/');
  };
  return (
    <select
      aria-label={common.store}
      value={store?.id ?? ''}
      onChange={(event) => choose(event.target.value)}
    >
      {stores.map((choice) => (
        <option key={choice.id} value={choice.id}>
          {nameOf(choice)}
        </option>
      ))}
      {allStores && <option value="">{common.allStores}</option>}
    </select>
  );
}

function Sections({ safe }: { safe?: string | null }): ReactNode {
  const [location] = useLocation();
  const [, first = '', id] = location.split('/');
  const isAtSafe = first === 'lanes' && id === safe;
  const isAtLanes = ['', 'lanes', 'new-lanes'].includes(first);
  const current = isAtSafe
    ? common.safe
    : isAtLanes
      ? common.lanes
      : ['day', 'closings'].includes(first)
        ? common.day
        : common.more;
  const sections = [
    ['/', common.lanes],
    ['/day', common.day],
    ...(safe ? [[`/lanes/${safe}`, common.safe]] : []),
    ['/more', common.more],
  ];
  return (
    <nav aria-label={common.main}>
      {sections.map(([path, label]) => (
        <Link key={path} href={path!} aria-current={label === current ? 'page' : undefined}>
          {label}
        </Link>
      ))}
    </nav>
  );
}
