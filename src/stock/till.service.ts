import { Injectable } from '@nestjs/common';
import { DifferencesRepository } from '../ledger/differences.repository.js';
import { balancesOf, type Booking, type Entry } from '../ledger/entry.js';
import { LedgerRepository } from '../ledger/ledger.repository.js';
import type { Machine } from '../machines/machine.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { Refusal } from '../platform/common/refusal.js';
import { type Session, UnitOfWork } from '../platform/database/unit-of-work.js';
import type { Decision, Movement, Order } from './movement.js';
import { StockRepository } from './stock.repository.js';
import { type Till, tillAfter } from './till.js';

/** The one way to look into a machine, and the one way to move its cash. */
@Injectable()
export class TillService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly machines: MachinesRepository,
    private readonly stock: StockRepository,
    private readonly ledger: LedgerRepository,
    private readonly differences: DifferencesRepository,
  ) {}

  inspect(machineId: string): Promise<Till> {
    return this.unitOfWork.read((session) => this.inspectIn(session, machineId));
  }

  async inspectIn(session: Session, machineId: string): Promise<Till> {
    const [machine, stock] = await Promise.all([
      this.machines.get(session, machineId),
      this.stock.of(session, machineId),
    ]);
    return { machine, ...stock };
  }

  book(order: Order, movement: Movement): Promise<Booking> {
    const { machineId, idempotencyKey } = order;
    return this.unitOfWork.write(machineId, async (session) => {
      // A session keeps the order of its statements, so the lock is held before either read.
      const [machine, replay, stock] = await Promise.all([
        this.machines.lock(session, machineId),
        idempotencyKey === null
          ? undefined
          : this.ledger.findReplay(session, machineId, idempotencyKey, movement),
        this.stock.of(session, machineId),
      ]);
      if (replay) return replay;
      checkUnmoved(machine, order);
      const till = { machine, ...stock };
      return this.write(session, till, order, movement, await movement.decide(till, session));
    });
  }

  private write(
    session: Session,
    before: Till,
    { machineId, idempotencyKey, note }: Order,
    { request }: Movement,
    { drafts, reply: replyFor, stillOwed, record }: Decision,
  ): Booking {
    const { lastSequence, lastEntryAtMs } = before.machine;
    // Time never goes back, whatever the clocks do, so a span of time is always a span of sequences.
    const atMs = Math.max(Date.now(), lastEntryAtMs);
    const ownAt = drafts.findLastIndex(({ implied }) => !implied);
    let after = before;
    const steps = drafts.map((draft, at) => {
      after = tillAfter(after, draft);
      const entry: Entry = {
        sequence: lastSequence + at + 1,
        atMs,
        idempotencyKey: at === ownAt ? idempotencyKey : null,
        ...draft,
        note: draft.note ?? note,
      };
      return { entry, balances: balancesOf(after.held) };
    });
    const reply = replyFor(after);
    const entries = steps.map(({ entry }) => entry);
    const own = entries[ownAt];
    if (!own) return { machineId, reply, entries };

    this.machines.advance(session, machineId, lastSequence + entries.length, atMs);
    this.stock.update(session, machineId, after, drafts);
    for (const { entry, balances } of steps) {
      this.ledger.append(
        session,
        machineId,
        entry,
        balances,
        entry === own ? { request, reply } : undefined,
      );
    }
    if (own.owed || own.refersTo) {
      this.differences.set(
        session,
        machineId,
        own.refersTo ?? own.sequence,
        stillOwed ?? own.owed!,
      );
    }
    record?.(session, own.sequence);
    return { machineId, sequence: own.sequence, reply, entries };
  }
}

function checkUnmoved(
  { lastSequence }: Machine,
  { lastSequence: seen = lastSequence }: Order,
): void {
  if (seen === lastSequence) return;
  throw new Refusal('CASH_MOVED', `The machine's newest entry is ${lastSequence}, not ${seen}.`);
}
