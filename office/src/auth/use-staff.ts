import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, fetchAllPages, type Person, unwrap } from '../api/client';
import { getCredential } from '../api/connection';
import { POLL_SLOWLY } from '../api/queries';
import { common } from '../i18n/common';

/** Empty while the API is open, and so has no staff. */
export function useStaff(): UseQueryResult<Person[]> {
  return useQuery({
    queryKey: ['staff'],
    queryFn: () =>
      fetchAllPages<Person, string>(async (after) => {
        if (!getCredential()) return [[], null];
        const { staff, next } = await unwrap(
          api.GET('/api/v1/Staff', { params: { query: { after, limit: 1000 } } }),
        );
        return [staff, next];
      }),
    ...POLL_SLOWLY,
  });
}

/** Gives the name for a `by`, or nothing where the books have none. */
export function usePersonName(): (by: string | null) => string {
  const { data: staff } = useStaff();
  return (by) =>
    by === 'operator' || by === 'kiosk'
      ? common[by]
      : (staff?.find(({ id }) => id === by)?.name ?? by ?? '');
}
