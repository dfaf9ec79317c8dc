import { Injectable } from '@nestjs/common';
import { isDeepStrictEqual } from 'node:util';
import { StoresRepository } from '../machines/stores.repository.js';
import { forbidden } from '../platform/common/app-error.js';
import { DAY_MS } from '../platform/common/calendar.js';
import { type Caller, canAccessStore } from '../platform/common/caller.js';
import { type LongRead, SLICE_SIZE } from '../platform/database/long-read.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { EventsRepository } from '../platform/events/events.repository.js';
import { type Page, toPage } from '../platform/formats/page.js';
import { newTemporaryPassword, passwordChange } from './passwords.js';
import { SessionsRepository } from './sessions.repository.js';
import { SessionsService } from './sessions.service.js';
import { SignInFailuresRepository } from './sign-in-failures.repository.js';
import { mayHoldKey, type StaffMember } from './staff-member.entity.js';
import {
  type PersonDto,
  PersonSettingsDto,
  type StaffPageDto,
  StaffQuery,
  toPersonDto,
} from './staff.dto.js';
import { StaffRepository } from './staff.repository.js';

@Injectable()
export class StaffService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly staff: StaffRepository,
    private readonly stores: StoresRepository,
    private readonly sessions: SessionsRepository,
    private readonly signIns: SessionsService,
    private readonly failures: SignInFailuresRepository,
    private readonly events: EventsRepository,
  ) {}

  /** Lists the staff who may work in at least one of the caller's stores. */
  page(
    { after = '', limit }: StaffQuery,
    caller: Caller,
    longRead: LongRead,
  ): Promise<Page<StaffPageDto>> {
    const everyone = longRead.slices<StaffMember>(SLICE_SIZE.scanned, (tx, previous, size) =>
      this.staff.page(tx, previous?.id ?? after, size),
    );
    async function* colleagues(): AsyncGenerator<StaffMember[]> {
      for await (const slice of everyone) {
        yield slice.filter(
          ({ stores }) => stores?.some((store) => canAccessStore(caller, store)) ?? true,
        );
      }
    }
    return toPage('staff', colleagues(), { limit, toDto: toPersonDto, cursorOf: ({ id }) => id });
  }

  /** An omitted `disabled` stays, so that correcting a leaver's name does not let them back in. */
  put(
    id: string,
    { name, role, stores: listed, disabled }: PersonSettingsDto,
    caller: Caller,
  ): Promise<PersonDto> {
    const stores = listed && [...new Set(listed.map((store) => store.toLowerCase()))].sort();
    const settings = { name, role, stores };
    checkCanManage(caller, settings);
    return this.unitOfWork.writeUnshared('all staff', async (tx) => {
      for (const store of stores ?? []) await this.stores.get(tx, store);
      const isNew = await this.staff.create(tx, { id, ...settings, isDisabled: false });
      const before = await this.staff.lock(tx, id);
      checkCanManage(caller, before);
      const changesRights = role !== before.role || !isDeepStrictEqual(stores, before.stores);
      if (id === caller.by && changesRights) {
        throw forbidden('Nobody changes their own role or stores.', 'OWN_RIGHTS');
      }
      const change = { ...settings, isDisabled: disabled ?? before.isDisabled };
      const keyHash = mayHoldKey(before) && mayHoldKey(change) ? before.keyHash : null;
      await this.staff.update(tx, id, { ...change, keyHash });
      if (change.isDisabled) await this.sessions.endAllOf(tx, id);
      const after = toPersonDto({ ...before, ...change });
      await this.events.append(tx, caller.by, {
        kind: 'staff',
        subject: id,
        before: isNew ? null : toPersonDto(before),
        after,
      });
      return after;
    });
  }

  async issuePassword(id: string, caller: Caller): Promise<string> {
    const password = newTemporaryPassword();
    const passwordHash = await this.signIns.hash(password);
    const passwordExpiresAtMs = Date.now() + DAY_MS;
    await this.unitOfWork.writeUnshared('all staff', async (tx) => {
      const before = await this.staff.lock(tx, id);
      checkCanManage(caller, before);
      await this.staff.update(tx, id, { passwordHash, passwordExpiresAtMs });
      await this.sessions.endAllOf(tx, id, caller.session?.token);
      await this.failures.clear(tx, id);
      await this.events.append(tx, caller.by, passwordChange(before, 'temporary'));
    });
    return password;
  }
}

function checkCanManage(
  caller: Caller,
  { role, stores }: Pick<StaffMember, 'role' | 'stores'>,
): void {
  if (
    caller.stores === null ||
    (role === 'clerk' && stores?.every((store) => canAccessStore(caller, store)))
  )
    return;
  throw forbidden('You may manage only clerks whose stores all are yours.');
}
