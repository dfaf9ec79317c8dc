import { applyDecorators, SetMetadata } from '@nestjs/common';
import { ApiExtension } from '@nestjs/swagger';
import type { Role } from '../common/caller.js';

/** What must be in a person's own stores for them to call a route. Staff of all stores always pass. */
export type StoreScope =
  /** The machine in the path or the query. */
  | 'machine'
  /** The store that the closing was made in, wherever its machine is now. */
  | 'closing'
  /** The store in the path or the query, if one is named. A list shows only their stores. */
  | 'store'
  /** All stores of the clerk who is being changed. StaffService checks this, under that clerk's lock. */
  | 'clerks'
  /** The route is only for staff of all stores. */
  | 'all stores'
  | 'nothing';

export interface AccessRule {
  who: readonly ('anyone' | 'kiosk' | Role)[];
  reach: StoreScope;
}

export const ACCESS_RULE = Symbol('ACCESS_RULE');

/** Opens a route to callers other than the operator, and documents that in the OpenAPI file. */
export function Access(who: AccessRule['who'], reach: StoreScope = 'machine'): MethodDecorator {
  const rule: AccessRule = { who, reach };
  return applyDecorators(SetMetadata(ACCESS_RULE, rule), ApiExtension('x-access', rule));
}

const SCOPE_DESCRIPTIONS: Partial<Record<StoreScope, string>> = {
  clerks: ' for the clerks of their stores, or with `stores: null` for anyone',
  'all stores': ' with `stores: null`',
  nothing: '',
};

export function describeAccess({ who, reach }: AccessRule = { who: [], reach: 'nothing' }): string {
  if (who.includes('anyone')) return 'Anyone may call it, without a key.';
  const roles = who.filter((name) => name !== 'kiosk').join(', ');
  const where = SCOPE_DESCRIPTIONS[reach] ?? ' in their stores';
  const others = [
    who.includes('kiosk') && "a machine's key on its own machine",
    roles && `staff (${roles})${where}`,
  ];
  return `Who may call it: ${['the operator', ...others.filter(Boolean)].join('; ')}.`;
}
