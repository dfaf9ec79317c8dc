import { applyDecorators, SetMetadata } from '@nestjs/common';
import { ApiExtension } from '@nestjs/swagger';

export const ROLES = ['auditor', 'clerk', 'manager'] as const;
export type Role = (typeof ROLES)[number];

/** Those who handle cash. */
export const CLERKS: Role[] = ['clerk', 'manager'];

/** What must lie in a person's stores, if they do not have all. */
export type StoreScope =
  /** The one in the path or the query. */
  | 'machine'
  /** The store that the closing names, wherever its machine is now. */
  | 'closing'
  /** The one in the path or the query, if any is named. A list holds only what they may see. */
  | 'store'
  /** The stores of the clerk who is changed, before and after, which is checked under that clerk's lock. */
  | 'clerks'
  /** It is not for them. */
  | 'all stores'
  | 'nothing';

export interface AccessRule {
  who: readonly ('anyone' | 'kiosk' | Role)[];
  reach: StoreScope;
}

export const ACCESS_RULE = Symbol('ACCESS_RULE');

/** Opens a route to others than the operator, and says so in the OpenAPI file. */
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
