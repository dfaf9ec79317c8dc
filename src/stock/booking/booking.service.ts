import { Injectable } from '@nestjs/common';
import type { Booking, Entry } from '../../ledger/entry.js';
import { LedgerRepository } from '../../ledger/ledger-write.repository.js';
import { DifferencesRepository } from '../../ledger/open-differences.repository.js';
import type { Machine } from '../../machines/machine.js';
import { MachinesRepository } from '../../machines/machines.repository.js';
import { StoresRepository } from '../../machines/stores.repository.js';
import { Refusal } from '../../platform/common/app-error.js';
import { type Session, UnitOfWork, type Work } from '../../platform/database/unit-of-work.js';
import { EventsRepository } from '../../platform/events/events.repository.js';
import type { Till } from '../machine-state.js';
import { StockRepository } from '../stock.repository.js';
import type { Decision, Movement, Order } from './booking.js';
import { isTransfer, Posting } from './entry-batch.js';

/** The one way to look into a machine, and the one way to move its cash. */
@Injectable()
export class TillService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly machines: MachinesRepository,
    private readonly stores: StoresRepository,
    private readonly events: EventsRepository,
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
    const work: Work<Booking> = async (session) => {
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
      return this.carryOut(session, till, order, movement, await movement.decide(till, session));
    };
    // Two lanes in one transaction would both hold their safe's lock.
    return movement.byHand
      ? this.unitOfWork.writeAlone(machineId, work)
      : this.unitOfWork.write(machineId, work);
  }

  private async carryOut(
    session: Session,
    till: Till,
    order: Order,
    { request, byHand }: Movement,
    { drafts, reply: replyFor, stillOwed, record }: Decision,
  ): Promise<Booking> {
    const { machineId } = order;
    const posting = new Posting(till, order);
    const entries = drafts.map((draft) => posting.add(draft));
    const reply = replyFor(posting.after);
    const own = entries.findLast(({ implied }) => !implied);
    if (!own) return { machineId, reply, entries };
    own.idempotencyKey = order.idempotencyKey;

    const inSafe = byHand && (await this.transfer(session, till.machine, order, entries));
    this.write(session, posting, { own, request, reply });
    if (inSafe) this.write(session, inSafe);
    if (own.owed || own.refersTo) {
      this.differences.set(
        session,
        machineId,
        own.refersTo ?? own.sequence,
        stillOwed ?? own.owed!,
      );
    }
    await record?.(session, own.sequence);
    return {
      machineId,
      sequence: own.sequence,
      reply,
      entries: inSafe ? [...entries, ...inSafe.entries] : entries,
    };
  }

  /** The safe's side, if there is one. The lane is always locked first, so two transfers cannot deadlock. */
  private async transfer(
    session: Session,
    lane: Machine,
    order: Order,
    entries: Entry[],
  ): Promise<Posting | undefined> {
    const transfers = entries.filter(isTransfer);
    const safeId = transfers.length > 0 && (await this.stores.safeBehind(session, lane));
    if (!safeId) return undefined;
    const [machine, stock] = await Promise.all([
      this.machines.lock(session, safeId),
      this.stock.of(session, safeId),
    ]);
    const posting = new Posting({ machine, ...stock }, order);
    for (const entry of transfers) posting.addCounterpartOf(entry);
    return posting;
  }

  private write(
    session: Session,
    posting: Posting,
    exchange?: { own: Entry; request: string; reply: string },
  ): void {
    const { id, retired } = posting.before.machine;
    const { entries } = posting;
    const { sequence, atMs, by } = entries.at(-1)!;
    this.machines.advance(session, id, sequence, atMs);
    this.stock.update(session, id, posting.after, entries);
    for (const { entry, balances } of posting.steps) {
      this.ledger.append(session, entry, balances, entry === exchange?.own ? exchange : undefined);
    }
    if (retired) {
      this.events.append(session, by, {
        kind: 'machine',
        subject: id,
        before: { retired },
        after: { retired: false },
      });
    }
  }
}

function checkUnmoved(
  { lastSequence }: Machine,
  { lastSequence: seen = lastSequence }: Order,
): void {
  if (seen === lastSequence) return;
  throw new Refusal('CASH_MOVED', `The machine's newest entry is ${lastSequence}, not ${seen}.`, {
    values: { lastSequence, seen },
  });
}
