import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import type { Caller } from '../common/caller.js';

export type AuthenticatedRequest = FastifyRequest & { caller?: Caller };

export const CurrentCaller = createParamDecorator(
  (_: unknown, context: ExecutionContext): Caller =>
    context.switchToHttp().getRequest<AuthenticatedRequest>().caller!,
);

export function ByField(): PropertyDecorator {
  return ApiProperty({
    type: String,
    nullable: true,
    description:
      'A staff id, `operator` or `kiosk`. Null where the API was open, or an older release booked it.',
    example: 'operator',
  });
}
