import { Injectable } from '@nestjs/common';
import type { Entry } from '../../ledger/entry.js';
import { parseFingerprint, withCurrency } from '../../ledger/inferred-facts.js';
import { LedgerReadRepository } from '../../ledger/ledger-read.repository.js';
import { LedgerWriteRepository } from '../../ledger/ledger-write.repository.js';
import { OpenDifferencesRepository } from '../../ledger/open-differences.repository.js';
import type { Machine } from '../../machines/machine.entity.js';
import { MachinesRepository } from '../../machines/machines.repository.js';
import { StoresRepository } from '../../machines/stores.repository.js';
import { AppError } from '../../platform/common/app-error.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { UnitOfWork, type Work } from '../../platform/database/unit-of-work.js';
import { EventsRepository } from '../../platform/events/events.repository.js';
import type { MachineState } from '../machine-state.js';
import { StockRepository } from '../stock.repository.js';
import type { BookingCommand, BookingContext, BookingPlan, BookingResult } from './booking.js';
import { EntryBatch, isTransfer } from './entry-batch.js';

/** The one way to look into a machine, and the one way to move its cash. */
@Injectable()
export class BookingService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly machines: MachinesRepository,
    private readonly stores: StoresRepository,
    private readonly events: EventsRepository,
    private readonly stock: StockRepository,
    private readonly ledgerReader: LedgerReadRepository,
    private readonly ledger: LedgerWriteRepository,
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

  book(context: BookingContext, command: BookingCommand): Promise<BookingResult> {
    const { machineId, idempotencyKey } = context;
    const work: Work<BookingResult> = async (tx) => {
      // A session keeps the order of its statements, so the lock is held before either read.
      const [machine, replay, stock] = await Promise.all([
        this.machines.lock(tx, machineId),
        idempotencyKey === null
          ? undefined
          : this.findReplay(tx, machineId, idempotencyKey, command),
        this.stock.findByMachine(tx, machineId),
      ]);
      if (replay) return replay;
      checkUnmoved(machine, context);
      const state = { machine, ...stock };
      return this.carryOut(tx, state, context, command, await command.decide(state, tx));
    };
    // Two lanes in one transaction would both hold their safe's lock.
    return command.byHand
      ? this.unitOfWork.writeUnshared(machineId, work)
      : this.unitOfWork.write(machineId, work);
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

  private async carryOut(
    tx: Transaction,
    state: MachineState,
    context: BookingContext,
    { fingerprint, byHand }: BookingCommand,
    { entries: newEntries, reply: replyFor, stillOwed, record }: BookingPlan,
  ): Promise<BookingResult> {
    const { machineId } = context;
    const batch = new EntryBatch(state, context);
    const entries = newEntries.map((entry) => batch.add(entry));
    const reply = replyFor(batch.after);
    const own = entries.findLast(({ implied }) => !implied);
    if (!own) return { machineId, reply, entries };
    own.idempotencyKey = context.idempotencyKey;

    const inSafe = byHand && (await this.transfer(tx, state.machine, context, entries));
    await this.write(tx, batch, { own, fingerprint, reply });
    if (inSafe) await this.write(tx, inSafe);
    if (own.owed || own.refersTo) {
      await this.differences.set(
        tx,
        machineId,
        own.refersTo ?? own.sequence,
        stillOwed ?? own.owed!,
      );
    }
    await record?.(tx, own.sequence);
    return {
      machineId,
      sequence: own.sequence,
      reply,
      entries: inSafe ? [...entries, ...inSafe.entries] : entries,
    };
  }

  /** The safe's side, if there is one. The lane is always locked first, so two transfers cannot deadlock. */
  private async transfer(
    tx: Transaction,
    lane: Machine,
    context: BookingContext,
    entries: Entry[],
  ): Promise<EntryBatch | undefined> {
    const transfers = entries.filter(isTransfer);
    const safeId = transfers.length > 0 && (await this.stores.safeIdOf(tx, lane));
    if (!safeId) return undefined;
    const [machine, stock] = await Promise.all([
      this.machines.lock(tx, safeId),
      this.stock.findByMachine(tx, safeId),
    ]);
    const batch = new EntryBatch({ machine, ...stock }, context);
    for (const entry of transfers) batch.addCounterpartOf(entry);
    return batch;
  }

  private async write(
    tx: Transaction,
    batch: EntryBatch,
    exchange?: { own: Entry; fingerprint: string; reply: string },
  ): Promise<void> {
    const { id, isRetired: retired } = batch.before.machine;
    const { entries } = batch;
    const { sequence, atMs, by } = entries.at(-1)!;
    this.machines.advance(tx, id, sequence, atMs);
    this.stock.update(tx, id, batch.after, entries);
    for (const { entry, balances } of batch.steps) {
      this.ledger.append(tx, entry, balances, entry === exchange?.own ? exchange : undefined);
    }
    if (retired) {
      await this.events.append(tx, by, {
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
  { lastSequence: seen = lastSequence }: BookingContext,
): void {
  if (seen === lastSequence) return;
  throw new AppError('CASH_MOVED', `The machine's newest entry is ${lastSequence}, not ${seen}.`, {
    values: { lastSequence, seen },
  });
}
