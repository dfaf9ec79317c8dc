import { Injectable } from '@nestjs/common';
import type { NewEntry } from '../../ledger/entry.js';
import { parseFingerprint, withCurrency } from '../../ledger/inferred-facts.js';
import { LedgerReadRepository } from '../../ledger/ledger-read.repository.js';
import { LedgerWriteRepository } from '../../ledger/ledger-write.repository.js';
import { OpenDifferencesRepository } from '../../ledger/open-differences.repository.js';
import type { Machine } from '../../machines/machine.entity.js';
import { MachinesRepository } from '../../machines/machines.repository.js';
import { StoresRepository } from '../../machines/stores.repository.js';
import { AppError } from '../../platform/common/app-error.js';
import { canAccessStore, notInYourStores } from '../../platform/common/caller.js';
import type { Transaction, Work } from '../../platform/database/transaction.js';
import { UnitOfWork } from '../../platform/database/unit-of-work.js';
import { EventsRepository } from '../../platform/events/events.repository.js';
import type { MachineState } from '../machine-state.js';
import { StockRepository } from '../stock.repository.js';
import type { BookingCommand, BookingContext, BookingPlan, BookingResult } from './booking.js';
import { EntryBatch, isTransfer } from './entry-batch.js';

/** The only code that moves cash. Every sale, load, count, correction and closing goes through here. */
@Injectable()
export class BookingService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly machines: MachinesRepository,
    private readonly stores: StoresRepository,
    private readonly events: EventsRepository,
    private readonly stock: StockRepository,
    private readonly ledgerReader: LedgerReadRepository,
    private readonly ledgerWriter: LedgerWriteRepository,
    private readonly differences: OpenDifferencesRepository,
  ) {}

  getState(machineId: string): Promise<MachineState> {
    return this.unitOfWork.read((tx) => this.readState(tx, machineId));
  }

  async readState(tx: Transaction, machineId: string): Promise<MachineState> {
    const [machine, stock] = await Promise.all([
      this.machines.get(tx, machineId),
      this.stock.findByMachine(tx, machineId),
    ]);
    return { machine, ...stock };
  }

  /** Books in one transaction. `makePlan` runs under the machine's lock, and throws to refuse. */
  book(
    context: BookingContext,
    command: BookingCommand,
    makePlan: (state: MachineState, tx: Transaction) => BookingPlan | Promise<BookingPlan>,
  ): Promise<BookingResult> {
    const work: Work<BookingResult> = async (tx) => {
      const { state, replay } = await this.lock(tx, context, command);
      return replay ?? this.apply(tx, context, command, state, await makePlan(state, tx));
    };
    // In a shared transaction, two lanes would both hold the same further lock, and not see each other.
    return command.mayUseSafe || command.locksMore
      ? this.unitOfWork.writeUnshared(context.machineId, work)
      : this.unitOfWork.write(context.machineId, work);
  }

  /** The first half of `book`: locks the machine and reads it. For a retry, `replay` is the earlier result. */
  async lock(
    tx: Transaction,
    { machineId, idempotencyKey: key, lastSequence, stores = null }: BookingContext,
    command: BookingCommand,
  ): Promise<{ state: MachineState; replay?: BookingResult }> {
    // Prepared statements run in the order of their calls, so the key is looked up under the lock.
    const [state, replay] = await Promise.all([
      this.lockState(tx, machineId),
      key === null ? undefined : this.findReplay(tx, machineId, key, command),
    ]);
    if (!canAccessStore({ stores }, state.machine.storeId)) throw notInYourStores();
    if (!replay) checkLastSequence(state.machine, lastSequence);
    return { state, replay };
  }

  /** The second half of `book`: writes the plan's entries, the stock and the amount owed. */
  async apply(
    tx: Transaction,
    context: BookingContext,
    { fingerprint, mayUseSafe, keepsRetired }: BookingCommand,
    state: MachineState,
    plan: BookingPlan,
  ): Promise<BookingResult> {
    const { machineId } = context;
    const batch = new EntryBatch(state, context);
    const entries = plan.entries.map((entry) => batch.add(entry));
    const reply = plan.reply(batch.after);
    const requested = entries.findLast(({ implied }) => !implied);
    if (!requested) return { machineId, reply, entries };
    const { sequence, owed = 0, refersTo } = requested;
    requested.idempotencyKey = context.idempotencyKey;

    const safeBatch =
      mayUseSafe && (await this.safeSideOf(tx, batch, (id) => this.lockState(tx, id)));
    this.write(tx, batch, { sequence, fingerprint, reply });
    if (state.machine.isRetired && !keepsRetired) await this.bringBack(tx, state.machine, context);
    if (safeBatch) {
      this.write(tx, safeBatch);
      const safe = safeBatch.before.machine;
      if (safe.isRetired) await this.bringBack(tx, safe, context);
    }
    if (owed || refersTo) {
      await this.differences.set(tx, machineId, refersTo ?? sequence, plan.stillOwed ?? owed);
    }
    plan.afterAppend?.(tx, requested);
    return {
      machineId,
      sequence,
      reply,
      entries: safeBatch ? [...entries, ...safeBatch.entries] : entries,
    };
  }

  /** Throws what a person's booking of these entries would throw. It takes no lock, and writes nothing. */
  async tryOut(tx: Transaction, state: MachineState, entries: NewEntry[]): Promise<void> {
    const batch = new EntryBatch(state, {
      machineId: state.machine.id,
      idempotencyKey: null,
      by: null,
    });
    for (const entry of entries) batch.add(entry);
    await this.safeSideOf(tx, batch, (id) => this.readState(tx, id));
  }

  /** The lock's statement is sent first, so the stock is read under it. */
  private async lockState(tx: Transaction, machineId: string): Promise<MachineState> {
    const [machine, stock] = await Promise.all([
      this.machines.lock(tx, machineId),
      this.stock.findByMachine(tx, machineId),
    ]);
    return { machine, ...stock };
  }

  /** The result that was booked under this key, if any. Refuses a key that another request has used. */
  private async findReplay(
    tx: Transaction,
    machineId: string,
    key: string,
    { fingerprint, usesDefaultCurrency }: BookingCommand,
  ): Promise<BookingResult | undefined> {
    const booked = await this.ledgerReader.findByKey(tx, machineId, key);
    if (!booked) return undefined;
    const { sequence } = booked;
    const replay = { machineId, sequence, reply: booked.reply!, entries: [] };
    if (booked.fingerprint === fingerprint) return replay;

    // The fingerprints also differ if the default currency has changed since the first attempt.
    const { currency } = parseFingerprint(booked.fingerprint!);
    if (usesDefaultCurrency && withCurrency(fingerprint, currency) === booked.fingerprint) {
      // A refill's entry stores no currency, since a refill is always in the default one.
      const defaultThen = (await this.ledgerReader.get(tx, machineId, sequence))!.currency;
      if ((defaultThen ?? currency) === currency) return replay;
    }
    throw new AppError(
      'IDEMPOTENCY_KEY_REUSED',
      `This Idempotency-Key was used for a different request, booked as entry ${sequence}.`,
      { values: { sequence } },
    );
  }

  /** The safe's entries for a lane's transfers. The lane is always locked first, which rules out deadlocks. */
  private async safeSideOf(
    tx: Transaction,
    { before: { machine: lane }, context, entries }: EntryBatch,
    getSafe: (id: string) => Promise<MachineState>,
  ): Promise<EntryBatch | undefined> {
    const transfers = entries.filter(isTransfer);
    const safeId = transfers.length > 0 && (await this.stores.safeIdOf(tx, lane));
    if (!safeId) return undefined;
    const batch = new EntryBatch(await getSafe(safeId), context);
    for (const entry of transfers) batch.addCounterpartOf(entry);
    return batch;
  }

  private write(
    tx: Transaction,
    batch: EntryBatch,
    request?: { sequence: number; fingerprint: string; reply: string },
  ): void {
    this.machines.advance(tx, batch.ledgerEnd);
    this.stock.update(tx, batch.before.machine.id, batch.after, batch.entries);
    for (const { entry, balances } of batch.steps) {
      const isRequested = entry.sequence === request?.sequence;
      this.ledgerWriter.append(tx, entry, balances, isRequested ? request : undefined);
    }
  }

  private async bringBack(tx: Transaction, { id }: Machine, { by }: BookingContext): Promise<void> {
    await this.machines.update(tx, id, { isRetired: false });
    await this.events.append(tx, by, {
      kind: 'machine',
      subject: id,
      before: { retired: true },
      after: { retired: false },
    });
  }
}

function checkLastSequence({ lastSequence }: Machine, seen = lastSequence): void {
  if (seen === lastSequence) return;
  throw new AppError('CASH_MOVED', `The machine's newest entry is ${lastSequence}, not ${seen}.`, {
    values: { lastSequence, seen },
  });
}
