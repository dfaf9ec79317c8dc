import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { allOf, answer, api, type Person } from '../api/client';
import { credential } from '../api/connection';
import { SELDOM } from '../api/queries';
import { common } from '../i18n/common';

/** Empty while the API is open, and so has no staff. */
export function useStaff(): UseQueryResult<Person[]> {
  return useQuery({
    queryKey: ['staff'],
    queryFn: () =>
      allOf<Person, string>(async (after) => {
        if (!credential()) return [[], null];
        const { staff, next } = await answer(
          api.GET('/api/v1/Staff', { params: { query: { after, limit: 1000 } } }),
        );
        return [staff, next];
      }),
    ...SELDOM,
  });
}

/** Gives the name for a `by`, or nothing where the books have none. */
export function useNames(): (by: string | null) => string {
  const { data: staff } = useStaff();
  return (by) =>
    by === 'operator' || by === 'kiosk'
      ? common[by]
      : (staff?.find(({ id }) => id === by)?.name ?? by ?? '');
}
