import { useConnection } from '../api/connection';

/** What the reader may do, so that the page offers nothing else. The service decides. */
export interface Permissions {
  canBook: boolean;
  canManage: boolean;
  hasAllStores: boolean;
  canReadEvents: boolean;
}

export function usePermissions(): Permissions {
  const { role = 'manager', stores = null } = useConnection().credential?.person ?? {};
  return {
    canBook: role !== 'auditor',
    canManage: role === 'manager',
    hasAllStores: stores === null,
    canReadEvents: stores === null && role !== 'clerk',
  };
}
