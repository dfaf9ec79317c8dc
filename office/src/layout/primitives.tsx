import { type ReactNode, useEffect, useRef } from 'react';
import { ApiError } from '../api/client';
import { useConnection } from '../api/connection';
import { common } from '../i18n/common';

type Tone = 'good' | 'warn' | 'bad' | 'plain';

/** Each tone has an icon, so that colour is never the only signal. */
const ICONS: Record<Tone, string> = { good: '✓', warn: '!', bad: '!', plain: 'i' };

function ToneIcon({ tone }: { tone: Tone }): ReactNode {
  return (
    <span className="mark" aria-hidden>
      {ICONS[tone]}
    </span>
  );
}

export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <div className={`notice ${tone}`} role={tone === 'bad' || tone === 'warn' ? 'alert' : 'status'}>
      <ToneIcon tone={tone} />
      <div>{children}</div>
    </div>
  );
}

/** An outage is told in the past tense once the service is back. */
export function ErrorNotice({
  error,
  children,
}: {
  error: Error;
  children?: ReactNode;
}): ReactNode {
  const isOver = !useConnection().isOffline && !(error instanceof ApiError);
  return (
    <Notice tone="bad">
      {isOver ? common.wasNotAnswered : error.message} {children}
    </Notice>
  );
}

export function Badge({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <span className={`badge ${tone}`}>
      <ToneIcon tone={tone} />
      {children}
    </span>
  );
}

interface QueryResultProps<Data> {
  query: { data: Data | undefined; error: Error | null };
  children: (data: Data) => ReactNode;
}

/** Renders a query's data, or its loading or error state. Stale data stays if a refetch fails. */
export function QueryResult<Data>({ query, children }: QueryResultProps<Data>): ReactNode {
  if (query.data !== undefined) return children(query.data);
  if (query.error instanceof ApiError) return <Notice tone="bad">{query.error.message}</Notice>;
  return (
    <p className="muted" role="status">
      {query.error ? query.error.message : common.loading}
    </p>
  );
}

/** The heading sets the tab's title, and takes the focus so that keyboard users start from it. */
export function PageTitle({ children }: { children: string }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);
  useEffect(() => {
    document.title = `${children} · ${common.office}`;
  }, [children]);
  return (
    <h1 ref={heading} tabIndex={-1}>
      {children}
    </h1>
  );
}

/** `children` are further heads, for the columns that need more than a title. */
export function TableHead({
  titles,
  children,
}: {
  titles: string[];
  children?: ReactNode;
}): ReactNode {
  return (
    <thead>
      <tr>
        {titles.map((title) => (
          <th scope="col" key={title}>
            {title}
          </th>
        ))}
        {children}
      </tr>
    </thead>
  );
}
