import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, unwrap } from '../api/client';
import type { Machine, Schemas } from '../api/types';

export function useDifferences(
  { id: machine }: Machine,
  after: number,
  limit: number,
): UseQueryResult<Schemas['DifferencePageDto']> {
  const query = { machine, after, limit };
  return useQuery({
    queryKey: ['differences', query],
    queryFn: () => unwrap(api.GET('/api/v1/Differences', { params: { query } })),
  });
}
