import { useConnection } from '../api/connection';

/** What the reader may do, so that the page offers nothing else. The service decides. */
export interface Rights {
  book: boolean;
  manage: boolean;
  allStores: boolean;
  readEvents: boolean;
}

export function useRights(): Rights {
  const { role = 'manager', stores = null } = useConnection().credential?.person ?? {};
  return {
    book: role !== 'auditor',
    manage: role === 'manager',
    allStores: stores === null,
    readEvents: stores === null && role !== 'clerk',
  };
}
