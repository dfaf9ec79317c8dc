import {
  type CanActivate,
  createParamDecorator,
  type ExecutionContext,
  Injectable,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { FastifyRequest } from 'fastify';
import { Refusal } from '../platform/common/refusal.js';
import { Access } from '../platform/http/access.decorator.js';
import { KeysService } from './keys.service.js';

type GuardedRequest = FastifyRequest<{ Querystring: { machine?: unknown } }> & {
  byMachineKey?: true;
};

/** Whether the caller is a kiosk, and not the operator. */
export const ByMachineKey = createParamDecorator(
  (_: unknown, context: ExecutionContext): boolean =>
    context.switchToHttp().getRequest<GuardedRequest>().byMachineKey ?? false,
);

/** Guards every route, and says whose machine is meant when the caller names none. */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly keys: KeysService,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const access = this.reflector.get(Access, context.getHandler()) as string | undefined;
    if (access === 'public') return true;

    const request = context.switchToHttp().getRequest<GuardedRequest>();
    const { headers, query } = request;
    const key = /^Bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
    if (this.keys.mayDoEverything(key)) return true;

    const own = await this.keys.machineOf(key);
    if (own === undefined) {
      throw new Refusal('UNAUTHORIZED', 'Send a valid key as "Authorization: Bearer KEY".');
    }
    if (access !== 'machine') throw new Refusal('FORBIDDEN', 'This route needs the operator key.');
    const named = (query.machine ??= own);
    if (typeof named !== 'string' || named.toLowerCase() !== own) {
      throw new Refusal('FORBIDDEN', `This key is for the machine "${own}" alone.`);
    }
    request.byMachineKey = true;
    return true;
  }
}
