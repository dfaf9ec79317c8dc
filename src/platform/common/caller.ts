import { type AppError, forbidden } from './app-error.js';

export const ROLES = ['auditor', 'clerk', 'manager'] as const;
export type Role = (typeof ROLES)[number];

/** The roles that handle cash. */
export const CLERKS: Role[] = ['clerk', 'manager'];

/** The caller, as AccessGuard has identified them. */
export interface Caller {
  role: 'operator' | 'kiosk' | Role;
  /** The name in the ledger: a staff id, `operator` or `kiosk`. Null while the API is open. */
  by: string | null;
  /** Null means all stores. */
  stores: readonly string[] | null;
  /** Set only for staff who have signed in. */
  session?: { name: string; token: string };
  /** Set only for staff. Repeats AccessGuard's checks, for a request that books long after it came. */
  authorizeAgain?: () => Promise<Caller>;
}

/** A null store means "in no store", which only callers with all stores may access. */
export function canAccessStore({ stores }: Pick<Caller, 'stores'>, store: string | null): boolean {
  return stores === null || (store !== null && stores.includes(store));
}

export function notInYourStores(): AppError {
  return forbidden('That is not in one of your stores.');
}
