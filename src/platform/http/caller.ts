import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import type { Role } from './access.decorator.js';

/** Who is asking, as the guard has found out. */
export interface Caller {
  role: 'operator' | 'kiosk' | Role;
  /** What the books say: a staff id, `operator` or `kiosk`. Null while the API is open. */
  by: string | null;
  /** Null for all. */
  stores: readonly string[] | null;
  /** Only for a person. */
  session?: { name: string; token: string };
}

export type AuthenticatedRequest = FastifyRequest & { caller?: Caller };

export const CurrentCaller = createParamDecorator(
  (_: unknown, context: ExecutionContext): Caller =>
    context.switchToHttp().getRequest<AuthenticatedRequest>().caller!,
);

/** Null stands for no store, which only those with all may reach. */
export function canAccessStore({ stores }: Pick<Caller, 'stores'>, store: string | null): boolean {
  return stores === null || (store !== null && stores.includes(store));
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
