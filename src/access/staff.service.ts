import { Injectable, StreamableFile } from '@nestjs/common';
import { StoresRepository } from '../machines/stores.repository.js';
import { forbidden } from '../platform/common/app-error.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { EventsRepository } from '../platform/events/events.repository.js';
import { type Caller, canAccessStore } from '../platform/http/caller.js';
import { jsonPage } from '../platform/http/json-page.js';
import { newTemporaryPassword } from './passwords.js';
import { SessionsRepository } from './sessions.repository.js';
import { SessionsService } from './sessions.service.js';
import { SignInFailuresRepository } from './sign-in-failures.repository.js';
import { PersonSettingsDto, StaffQuery } from './staff.dto.js';
import { passwordChange, type Person, StaffRepository } from './staff.repository.js';

const SLICE_SIZE = 200;
const TEMPORARY_MS = 24 * 3_600_000;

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

  /** Those who may work in one of the caller's stores. */
  page(
    { after = '', limit }: StaffQuery,
    caller: Caller,
    ended: AbortSignal,
  ): Promise<StreamableFile> {
    const everyone = this.unitOfWork
      .longRead(ended)
      .slices<Person>(SLICE_SIZE, (tx, previous) =>
        this.staff.page(tx, previous?.id ?? after, SLICE_SIZE),
      );
    async function* colleagues(): AsyncGenerator<Person[]> {
      for await (const slice of everyone) {
        yield slice.filter(
          ({ stores }) => stores?.some((store) => canAccessStore(caller, store)) ?? true,
        );
      }
    }
    return jsonPage('staff', colleagues(), limit, {
      item: (person) => person,
      next: ({ id }) => id,
    });
  }

  /** Without `disabled` it stays, so that correcting a leaver's name does not let them back in. */
  put(
    id: string,
    { name, role, stores: listed, disabled }: PersonSettingsDto,
    caller: Caller,
  ): Promise<Person> {
    const stores = listed && [...new Set(listed.map((store) => store.toLowerCase()))].sort();
    const asked = { id, name, role, stores, disabled: disabled ?? false };
    checkManages(caller, asked);
    return this.unitOfWork.writeUnshared('all staff', async (tx) => {
      for (const store of stores ?? []) await this.stores.get(tx, store);
      const before = (await this.staff.create(tx, asked))
        ? null
        : (await this.staff.lock(tx, id)).person;
      const after = { ...asked, disabled: disabled ?? before?.disabled ?? false };
      if (before) checkManages(caller, before);
      if (
        id === caller.by &&
        (role !== before?.role || JSON.stringify(stores) !== JSON.stringify(before.stores))
      ) {
        throw forbidden('Nobody changes their own role or stores.', 'OWN_RIGHTS');
      }
      this.staff.save(tx, after);
      if (after.disabled) this.sessions.endAllOf(tx, id);
      this.events.append(tx, caller.by, { kind: 'staff', subject: id, before, after });
      return after;
    });
  }

  async issuePassword(id: string, caller: Caller): Promise<string> {
    const password = newTemporaryPassword();
    const temporary = {
      hash: await this.signIns.hash(password),
      expiresAtMs: Date.now() + TEMPORARY_MS,
    };
    await this.unitOfWork.writeUnshared('all staff', async (tx) => {
      const before = await this.staff.lock(tx, id);
      checkManages(caller, before.person);
      this.staff.setPassword(tx, id, temporary);
      this.sessions.endAllOf(tx, id, caller.session?.token);
      this.failures.clear(tx, id);
      this.events.append(tx, caller.by, passwordChange(id, before.password, temporary));
    });
    return password;
  }
}

function checkManages(caller: Caller, { role, stores }: Person): void {
  if (
    caller.stores === null ||
    (role === 'clerk' && stores?.every((store) => canAccessStore(caller, store)))
  )
    return;
  throw forbidden('You may manage only clerks whose stores all are yours.');
}
