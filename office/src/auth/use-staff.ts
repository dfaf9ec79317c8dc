import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, fetchAllPages, unwrap } from '../api/client';
import { getCredential } from '../api/connection';
import { POLL_SLOWLY } from '../api/queries';
import type { Person } from '../api/types';
import { common } from '../i18n/common';

/** The list is empty without a credential, since a service without OPERATOR_KEY has no staff. */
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

/** Returns a function that turns the `by` of an entry or event into a display name. */
export function usePersonName(): (by: string | null) => string {
  const { data: staff } = useStaff();
  return (by) =>
    by === 'operator' || by === 'kiosk'
      ? common[by]
      : (staff?.find(({ id }) => id === by)?.name ?? by ?? '');
}
