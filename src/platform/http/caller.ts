import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { type AppError, forbidden } from '../common/app-error.js';
import type { Role } from './access.decorator.js';

/** The caller, as AccessGuard has identified them. */
export interface Caller {
  role: 'operator' | 'kiosk' | Role;
  /** The name in the ledger: a staff id, `operator` or `kiosk`. Null while the API is open. */
  by: string | null;
  /** Null means all stores. */
  stores: readonly string[] | null;
  /** Set only for staff. */
  session?: { name: string; token: string };
  /** Set only for staff. Repeats AccessGuard's checks, for a request that books long after it came. */
  authorizeAgain?: () => Promise<Caller>;
}

export type AuthenticatedRequest = FastifyRequest & { caller?: Caller };

export const CurrentCaller = createParamDecorator(
  (_: unknown, context: ExecutionContext): Caller =>
    context.switchToHttp().getRequest<AuthenticatedRequest>().caller!,
);

/** A null store means "in no store", which only callers with all stores may access. */
export function canAccessStore({ stores }: Pick<Caller, 'stores'>, store: string | null): boolean {
  return stores === null || (store !== null && stores.includes(store));
}

export function notInYourStores(): AppError {
  return forbidden('That is not in one of your stores.');
}

export function ByField(): PropertyDecorator {
  return ApiProperty({
    type: String,
    nullable: true,
    description:
      'A staff id, `operator` or `kiosk`. Null where the API was open, or an older release booked it.',
    example: 'operator',
  });
}
