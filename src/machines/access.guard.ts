import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { FastifyRequest } from 'fastify';
import { Refusal } from '../common/refusal.js';
import { Access } from '../http/access.decorator.js';
import { KeysService } from './keys.service.js';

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

    const { headers, query } = context
      .switchToHttp()
      .getRequest<FastifyRequest<{ Querystring: { machine?: unknown } }>>();
    const key = /^Bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1];
    if (key !== undefined && this.keys.isOperator(key)) return true;

    const own = key === undefined ? undefined : await this.keys.machineOf(key);
    if (this.keys.required) checkMachineKey(own, access, query.machine);
    // Also while the API is open: a kiosk that still sends its key must not book on `default`.
    if (own !== undefined && access === 'machine') query.machine ??= own;
    return true;
  }
}

function checkMachineKey(
  own: string | undefined,
  access: string | undefined,
  named: unknown,
): void {
  if (own === undefined) {
    throw new Refusal('UNAUTHORIZED', 'Send a valid key as "Authorization: Bearer KEY".');
  }
  if (access !== 'machine') throw new Refusal('FORBIDDEN', 'This route needs the operator key.');
  if (named !== undefined && (typeof named !== 'string' || named.toLowerCase() !== own)) {
    throw new Refusal('FORBIDDEN', `This key is for the machine "${own}" alone.`);
  }
}
