import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ClosingsRepository } from '../closings/closings.repository.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { AppError, forbidden } from '../platform/common/app-error.js';
import { type Caller, canAccessStore, notInYourStores } from '../platform/common/caller.js';
import { readExact } from '../platform/common/decimal.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import {
  ACCESS_RULE,
  type AccessRule,
  type StoreScope,
} from '../platform/http/access.decorator.js';
import type { AuthenticatedRequest } from '../platform/http/caller.decorator.js';
import { hasMachineInPath, parseId, requestedMachineId } from '../platform/http/request-fields.js';
import { KeysService } from './keys.service.js';
import { SessionsService } from './sessions.service.js';

type GuardedRequest = AuthenticatedRequest & {
  query: Record<string, unknown>;
  params: Record<string, unknown>;
};

const OPERATOR_ONLY: AccessRule = { who: [], reach: 'nothing' };
const KIOSK: Caller = { role: 'kiosk', by: 'kiosk', stores: [] };

/** Identifies the caller, and checks that the route is for their role and that the store is theirs. */
@Injectable()
export class AccessGuard implements CanActivate {
  private readonly operator: Caller;

  constructor(
    private readonly reflector: Reflector,
    private readonly unitOfWork: UnitOfWork,
    private readonly keys: KeysService,
    private readonly sessions: SessionsService,
    private readonly machines: MachinesRepository,
    private readonly closings: ClosingsRepository,
  ) {
    this.operator = { role: 'operator', by: keys.isOpen ? null : 'operator', stores: null };
  }

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const rule =
      this.reflector.get<AccessRule | undefined>(ACCESS_RULE, context.getHandler()) ??
      OPERATOR_ONLY;
    if (rule.who.includes('anyone')) return true;
    const request = context.switchToHttp().getRequest<GuardedRequest>();
    const key = /^Bearer +(.+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
    if (this.keys.isOperator(key)) {
      request.caller = this.operator;
      return true;
    }
    const machine = await this.keys.machineOf(key);
    if (machine === undefined) await this.authorizeStaff(request, rule, key);
    else authorizeKiosk(request, rule, machine);
    return true;
  }

  private async authorizeStaff(
    request: GuardedRequest,
    rule: AccessRule,
    token: string,
  ): Promise<Caller> {
    const { who, reach } = rule;
    const signedIn = await this.sessions.staffMemberOf(token);
    const member = signedIn ?? (await this.keys.auditorOf(token));
    if (!member)
      throw new AppError('UNAUTHORIZED', 'Send a valid key as "Authorization: Bearer KEY".');
    const { id, name, role, stores } = member;
    const authorizeAgain = (): Promise<Caller> => this.authorizeStaff(request, rule, token);
    request.caller = { role, by: id, stores, session: signedIn && { name, token }, authorizeAgain };
    if (!who.includes(role)) throw forbidden(`This route is not for the role ${role}.`);
    if (stores === null) return request.caller;
    if (reach === 'all stores') throw forbidden('This route is for staff of all stores.');
    if (!(await this.isWithin(stores, request, reach))) throw notInYourStores();
    return request.caller;
  }

  /** A malformed or unknown id passes here, so that the route can answer with the precise error. */
  private async isWithin(
    stores: string[],
    request: GuardedRequest,
    reach: StoreScope,
  ): Promise<boolean> {
    const { query, params } = request;
    const isTheirs = (store: string | null | undefined): boolean =>
      store === undefined || canAccessStore({ stores }, store);
    if (!isTheirs(parseId(reach === 'store' ? (params.id ?? query.store) : query.store)))
      return false;
    const isList = reach === 'closing' && params.number === undefined;
    const namesMachine = isList
      ? query.machine !== undefined
      : reach === 'machine' || reach === 'closing';
    const machine = namesMachine ? requestedMachineId(request) : undefined;
    if (machine === undefined) return true;
    return this.unitOfWork.read(async (tx) => {
      const number = readExact(params.number, 0);
      const closing =
        Number.isSafeInteger(number) && (await this.closings.find(tx, machine, number!));
      if (closing) return isTheirs(closing.storeId);
      if (isTheirs((await this.machines.find(tx, machine))?.storeId)) return true;
      return isList && this.closings.existInStores(tx, machine, stores);
    });
  }
}

/** A request that names no machine is given the machine of its key. */
function authorizeKiosk(request: GuardedRequest, { who }: AccessRule, own: string): void {
  request.caller = KIOSK;
  if (!who.includes('kiosk')) throw forbidden("This route is not for a machine's key.");
  if (!hasMachineInPath(request)) request.query.machine ??= own;
  if (requestedMachineId(request) !== own)
    throw forbidden(`This key is for the machine "${own}" alone.`);
}
