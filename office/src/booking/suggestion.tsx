import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useId } from 'react';
import { FETCH_ONCE } from '../api/queries';
import { QueryResult } from '../layout/primitives';

interface Props<Figures> {
  draft: { suggestion?: Figures };
  update: (changed: { suggestion: Figures }) => void;
  suggest: (signal: AbortSignal) => Figures | Promise<Figures>;
  children: (suggestion: Figures) => ReactNode;
}

/**
 * Works out a form's suggested figures once, and keeps them in its draft, since the clerk moves the
 * cash that the screen shows. They change only when the form drops them at the clerk's request.
 */
export function Suggestion<Figures>(props: Props<Figures>): ReactNode {
  const { suggestion } = props.draft;
  return suggestion === undefined ? <Suggest {...props} /> : props.children(suggestion);
}

function Suggest<Figures>({ update, suggest }: Props<Figures>): ReactNode {
  const { data, error } = useQuery({
    queryKey: ['suggestion', useId()],
    queryFn: ({ signal }) => suggest(signal),
    ...FETCH_ONCE,
  });
  useEffect(() => {
    if (data !== undefined) update({ suggestion: data });
  }, [data, update]);
  return <QueryResult query={{ data: undefined, error }}>{() => null}</QueryResult>;
}
