import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { type AppData, hasStoreChoice } from '../api/app-context';
import { useConnection } from '../api/connection';
import { messages as auth } from '../auth/messages';
import { usePermissions } from '../auth/permissions';
import { signOut } from '../auth/session';
import { common } from '../i18n/common';
import { displayName } from '../i18n/format';
import { language, LANGUAGES, setLanguage } from '../i18n/language';
import icon from '../icon.svg';

/** `app` is undefined until the user has signed in and the data has loaded. */
export function Header({ app }: { app?: AppData }): ReactNode {
  const credential = useConnection().credential;
  const other = language === 'hu' ? 'en' : 'hu';
  return (
    <header className="top">
      <span className="brand">
        <img src={icon} alt="" width={26} height={26} />{' '}
        {app && app.stores.length > 0 ? <StoreSelect app={app} /> : common.office}
      </span>
      {app && <MainNav safe={app.store?.safe} />}
      <div className="account">
        {credential?.person && <span className="muted long">{credential.person.name}</span>}
        <button className="quiet" lang={other} onClick={() => setLanguage(other)}>
          <span className="long">{LANGUAGES[other]}</span>
          <span className="short">{other.toUpperCase()}</span>
        </button>
        {credential && (
          <button className="quiet" onClick={() => signOut()}>
            {credential.person ? auth.signOut : auth.lock}
          </button>
        )}
      </div>
    </header>
  );
}

function StoreSelect({ app }: { app: AppData }): ReactNode {
  const { stores, store, selectStore } = app;
  const { hasAllStores } = usePermissions();
  const [location, navigate] = useLocation();
  if (!hasStoreChoice(app)) return displayName(stores[0]!);
  const choose = (id: string): void => {
    selectStore(id);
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
          {displayName(choice)}
        </option>
      ))}
      {hasAllStores && <option value="">{common.allLanes}</option>}
    </select>
  );
}

function sectionOf(location: string, safe?: string | null): string {
  const [, first = '', id] = location.split('/');
  if (first === 'lanes' && id === safe) return common.safe;
  if (['', 'lanes', 'new-lanes'].includes(first)) return common.lanes;
  return ['day', 'closings', 'sheet'].includes(first) ? common.day : common.more;
}

function MainNav({ safe }: { safe?: string | null }): ReactNode {
  const current = sectionOf(useLocation()[0], safe);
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
