import { Inject, Injectable } from '@nestjs/common';
import type { ConfigType } from '@nestjs/config';
import { timingSafeEqual } from 'node:crypto';
import { requireLane } from '../machines/machine.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { forbidden, invalidRequest } from '../platform/common/app-error.js';
import { accessConfig } from '../platform/config/access.config.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { type Change, EventsRepository } from '../platform/events/events.repository.js';
import { hashOf, hexHashOf, newSecret } from './secrets.js';
import { mayHoldKey, type StaffMember } from './staff-member.entity.js';
import { StaffRepository } from './staff.repository.js';

/** A machine key is the machine's id, a dot and a secret. */
const MACHINE_KEY = /^([a-z0-9_-]{1,64})\.[\w-]{43}$/;
const AUDITOR_KEY = /^auditor_[\w-]{43}$/;
/** How long a verified key is cached, and so how long a replaced key can work at another instance. */
const KEY_CACHE_MS = 2000;

@Injectable()
export class KeysService {
  private readonly operatorHash: Buffer | undefined;
  /** The cache of verified keys. It holds at most one key for each machine. */
  private readonly verified = new Map<string, { hash: Buffer; untilMs: number }>();

  constructor(
    @Inject(accessConfig.KEY) { operatorKey }: ConfigType<typeof accessConfig>,
    private readonly unitOfWork: UnitOfWork,
    private readonly machines: MachinesRepository,
    private readonly staff: StaffRepository,
    private readonly events: EventsRepository,
  ) {
    this.operatorHash = operatorKey === undefined ? undefined : hashOf(operatorKey);
  }

  get isOpen(): boolean {
    return this.operatorHash === undefined;
  }

  /**
   * While the API is open, anyone is the operator, except the holder of a machine key. Otherwise a
   * kiosk would book on `default` at an instance that lacks OPERATOR_KEY.
   */
  isOperator(key: string): boolean {
    return this.operatorHash
      ? timingSafeEqual(hashOf(key), this.operatorHash)
      : !MACHINE_KEY.test(key);
  }

  /** Returns the id of the machine that has this key, if the key is valid. */
  async machineOf(key: string): Promise<string | undefined> {
    const id = MACHINE_KEY.exec(key)?.[1];
    if (id === undefined) return undefined;
    const hash = hashOf(key);
    const nowMs = performance.now();
    const known = this.verified.get(id);
    if (known && nowMs < known.untilMs && timingSafeEqual(hash, known.hash)) return id;

    const stored = (await this.unitOfWork.read((tx) => this.machines.find(tx, id)))?.keyHash;
    if (!stored || !timingSafeEqual(hash, Buffer.from(stored, 'hex'))) return undefined;
    this.verified.set(id, { hash, untilMs: nowMs + KEY_CACHE_MS });
    return id;
  }

  async issueToMachine(id: string, by: string | null): Promise<string> {
    if (this.isOpen)
      throw forbidden('Machine keys are issued only while OPERATOR_KEY is set.', 'NO_OPERATOR_KEY');
    const key = `${id}.${newSecret()}`;
    await this.unitOfWork.writeUnshared(id, async (tx) => {
      const machine = await this.machines.lock(tx, id);
      requireLane(machine);
      await this.machines.update(tx, id, { keyHash: hexHashOf(key) });
      await this.events.append(tx, by, keyChange(machine));
    });
    this.verified.delete(id);
    return key;
  }

  /** Reads the database on every request, so that an ended key stops working everywhere at once. */
  async auditorOf(key: string): Promise<StaffMember | undefined> {
    if (!AUDITOR_KEY.test(key)) return undefined;
    const member = await this.unitOfWork.read((tx) => this.staff.findByKeyHash(tx, hexHashOf(key)));
    // An instance of version 1.3 leaves the key in place when it disables or promotes its holder.
    return member && mayHoldKey(member) ? member : undefined;
  }

  async issueToAuditor(id: string, by: string | null): Promise<string> {
    const key = `auditor_${newSecret()}`;
    await this.unitOfWork.writeUnshared('all staff', async (tx) => {
      const member = await this.staff.lock(tx, id);
      if (!mayHoldKey(member)) {
        const state = member.isDisabled ? 'disabled' : `a ${member.role}`;
        throw invalidRequest(`Only an enabled auditor gets a key, and "${id}" is ${state}.`);
      }
      await this.staff.update(tx, id, { keyHash: hexHashOf(key) });
      // The role tells this event from that of a machine with the same id.
      await this.events.append(tx, by, keyChange(member, { role: member.role }));
    });
    return key;
  }
}

function keyChange({ id, keyHash }: { id: string; keyHash: string | null }, holder = {}): Change {
  return {
    kind: 'key',
    subject: id,
    before: keyHash ? { state: 'replaced', ...holder } : null,
    after: { state: 'issued', ...holder },
  };
}
