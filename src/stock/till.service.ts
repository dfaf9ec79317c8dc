import { Injectable } from '@nestjs/common';
import { type Session, UnitOfWork } from '../database/unit-of-work.js';
import { balancesOf, type Booking, type Entry } from '../ledger/entry.js';
import { LedgerRepository } from '../ledger/ledger.repository.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { piecesToText } from '../money/pieces.js';
import { checkedStockAfter, type Movement, type Till } from './movement.js';
import { StockRepository } from './stock.repository.js';

/** The one way to look into a machine, and the one way to move its cash. */
@Injectable()
export class TillService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly machines: MachinesRepository,
    private readonly stock: StockRepository,
    private readonly ledger: LedgerRepository,
  ) {}

  inspect(machineId: string): Promise<Till> {
    return this.unitOfWork.read(async (session) => {
      const [machine, held] = await Promise.all([
        this.machines.get(session, machineId),
        this.stock.heldBy(session, machineId),
      ]);
      return { machine, held };
    });
  }

  book(movement: Movement): Promise<Booking> {
    return this.unitOfWork.write(movement.machineId, (session) => this.bookIn(session, movement));
  }

  private async bookIn(session: Session, movement: Movement): Promise<Booking> {
    const { kind, machineId, idempotencyKey, request } = movement;
    // A session keeps the order of its statements, so the lock is held before either read.
    const [machine, replay, held] = await Promise.all([
      this.machines.claimNextEntry(session, machineId, Date.now()),
      idempotencyKey === null
        ? undefined
        : this.ledger.findReplay(session, machineId, idempotencyKey, request),
      this.stock.heldBy(session, machineId),
    ]);
    if (replay) {
      session.discard();
      return replay;
    }

    const decision = movement.decide({ machine, held });
    const after = checkedStockAfter(held, decision);
    const { lastSequence: sequence, lastEntryAtMs: atMs } = machine;
    const entry: Entry = {
      sequence,
      atMs,
      kind,
      idempotencyKey,
      in: decision.in,
      out: decision.out,
    };
    const booking = { machineId, sequence, entry, reply: piecesToText(decision.reply(after)) };
    await Promise.all([
      this.stock.update(session, machineId, after, [decision.in, decision.out]),
      this.ledger.append(session, booking, balancesOf(after), request),
      decision.record?.(session, sequence),
    ]);
    return booking;
  }
}
