import { Injectable, StreamableFile } from '@nestjs/common';
import { StoresRepository } from '../machines/stores.repository.js';
import { forbidden } from '../platform/common/app-error.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { EventsRepository } from '../platform/events/events.repository.js';
import { type Caller, reaches } from '../platform/http/caller.js';
import { jsonPage } from '../platform/http/json-page.js';
import { newTemporaryPassword } from './passwords.js';
import { SessionsRepository } from './sessions.repository.js';
import { SessionsService } from './sessions.service.js';
import { FailuresRepository } from './sign-in-failures.repository.js';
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
    private readonly failures: FailuresRepository,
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
      .walk<Person>(SLICE_SIZE, (session, previous) =>
        this.staff.page(session, previous?.id ?? after, SLICE_SIZE),
      );
    async function* colleagues(): AsyncGenerator<Person[]> {
      for await (const slice of everyone) {
        yield slice.filter(({ stores }) => stores?.some((store) => reaches(caller, store)) ?? true);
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
    return this.unitOfWork.writeAlone('all staff', async (session) => {
      for (const store of stores ?? []) await this.stores.get(session, store);
      const before = (await this.staff.create(session, asked))
        ? null
        : (await this.staff.lock(session, id)).person;
      const after = { ...asked, disabled: disabled ?? before?.disabled ?? false };
      if (before) checkManages(caller, before);
      if (
        id === caller.by &&
        (role !== before?.role || JSON.stringify(stores) !== JSON.stringify(before.stores))
      ) {
        throw forbidden('Nobody changes their own role or stores.', 'OWN_RIGHTS');
      }
      this.staff.save(session, after);
      if (after.disabled) this.sessions.endAllOf(session, id);
      this.events.append(session, caller.by, { kind: 'staff', subject: id, before, after });
      return after;
    });
  }

  async issuePassword(id: string, caller: Caller): Promise<string> {
    const password = newTemporaryPassword();
    const temporary = {
      hash: await this.signIns.hash(password),
      expiresAtMs: Date.now() + TEMPORARY_MS,
    };
    await this.unitOfWork.writeAlone('all staff', async (session) => {
      const before = await this.staff.lock(session, id);
      checkManages(caller, before.person);
      this.staff.setPassword(session, id, temporary);
      this.sessions.endAllOf(session, id, caller.session?.token);
      this.failures.clear(session, id);
      this.events.append(session, caller.by, passwordChange(id, before.password, temporary));
    });
    return password;
  }
}

function checkManages(caller: Caller, { role, stores }: Person): void {
  if (
    caller.stores === null ||
    (role === 'clerk' && stores?.every((store) => reaches(caller, store)))
  )
    return;
  throw forbidden('You may manage only clerks whose stores all are yours.');
}
