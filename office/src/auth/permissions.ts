import { useConnection } from '../api/connection';

/** Permissions only hide controls. The service enforces them. */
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
