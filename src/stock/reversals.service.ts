import { Injectable } from '@nestjs/common';
import type { Counterpart, NewEntry } from '../ledger/entry.js';
import { countsCurrency } from '../ledger/inferred-facts.js';
import { LedgerReadRepository } from '../ledger/ledger-read.repository.js';
import { toEntryDto } from '../ledger/ledger.dto.js';
import { RecountsRepository } from '../ledger/recounts.repository.js';
import type { StoredEntry } from '../ledger/stored-entry.js';
import type { Machine } from '../machines/machine.entity.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { StoresRepository } from '../machines/stores.repository.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { type CashFlow, piecesIn } from '../money/holdings.js';
import { piecesToText } from '../money/pieces.js';
import { AppError, type ErrorReason } from '../platform/common/app-error.js';
import type { Transaction } from '../platform/database/transaction.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import type { BookingContext, BookingResult } from './booking/booking.js';
import { BookingService } from './booking/booking.service.js';
import { applyEntry, type MachineState } from './machine-state.js';
import { entriesOfRequest, MAX_ENTRIES_OF_REQUEST } from './request-entries.js';
import { type ReversalDto, type ReversalQuery, toRefusalDto } from './reversals.dto.js';
import { StockCalculator } from './stock-calculator.js';

export interface ReversalContext extends BookingContext {
  /** True for all the loads and withdrawals of the request that booked the entry. */
  whole?: boolean;
}

/** Undoes mistaken loads and withdrawals, by entries of the opposite kind. */
@Injectable()
export class ReversalsService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly bookings: BookingService,
    private readonly calculator: StockCalculator,
    private readonly machines: MachinesRepository,
    private readonly stores: StoresRepository,
    private readonly entries: LedgerReadRepository,
    private readonly recounts: RecountsRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  async reverse(context: ReversalContext, sequence: number): Promise<BookingResult> {
    const command = { fingerprint: await this.fingerprint(context, sequence), mayUseSafe: true };
    return this.bookings.book(context, command, async (state, tx) => {
      const { named, undone } = await this.find(tx, state.machine, sequence, context.whole);
      const safeId =
        undone.some(({ counterpart }) => counterpart) &&
        (await this.stores.safeIdOf(tx, state.machine));
      // Lock the safe first, so that nobody can count it between the checks and the booking.
      if (safeId) await this.machines.lock(tx, safeId);
      const [currency = this.currencies.default.code] = currenciesOf(named);
      return {
        entries: await this.plan(tx, state, undone),
        reply: ({ held }) => piecesToText(piecesIn(held, currency)),
      };
    });
  }

  /** Makes the same decision as `reverse`, and books nothing. */
  preview({ machine: id, whole }: ReversalQuery, sequence: number): Promise<ReversalDto> {
    return this.unitOfWork.read(async (tx) => {
      const state = await this.bookings.readState(tx, id);
      const { undone } = await this.find(tx, state.machine, sequence, whole);
      const { code } = this.currencies.default;
      const entries = undone.map((entry) => toEntryDto(entry, state.machine, code));
      try {
        await this.bookings.tryOut(tx, state, await this.plan(tx, state, undone));
        return { entries, refusal: null };
      } catch (error) {
        if (!(error instanceof AppError)) throw error;
        return { entries, refusal: toRefusalDto(error) };
      }
    });
  }

  /** A whole reversal is named after its oldest entry, which the last entry that it books reverses. */
  private async fingerprint(
    { machineId, whole }: ReversalContext,
    sequence: number,
  ): Promise<string> {
    if (!whole) return `reversal of ${sequence}`;
    const { undone } = await this.unitOfWork.read(async (tx) =>
      this.find(tx, await this.machines.get(tx, machineId), sequence, whole),
    );
    return `reversal of ${undone[0]!.sequence} whole`;
  }

  /** `undone` is oldest first. If the request has no load or withdrawal, it is the named entry. */
  private async find(
    tx: Transaction,
    machine: Machine,
    sequence: number,
    whole: boolean | undefined,
  ): Promise<{ named: StoredEntry; undone: StoredEntry[] }> {
    const named = await this.entries.get(tx, machine.id, sequence);
    if (!named) throw new AppError('ENTRY_NOT_FOUND', `This machine has no entry ${sequence}.`);
    if (!whole) return { named, undone: [named] };
    const reach = MAX_ENTRIES_OF_REQUEST;
    const around = { machineId: machine.id, after: sequence - reach, last: sequence + reach };
    const stretch = await this.entries.page(tx, around, 2 * reach);
    const moves = entriesOfRequest(named, stretch, machine).filter(isLoadOrWithdrawal);
    return { named, undone: moves.length > 0 ? moves : [named] };
  }

  /** Goes backwards, so that a load's pieces are in the safe again before a withdrawal's leave it. */
  private async plan(
    tx: Transaction,
    before: MachineState,
    undone: StoredEntry[],
  ): Promise<NewEntry[]> {
    for (const entry of undone) await this.checkReversible(tx, before.machine, entry);
    let state = before;
    return undone.toReversed().map((entry) => {
      const reversal = this.calculator.reverse(state, entry);
      state = applyEntry(state, reversal);
      return reversal;
    });
  }

  private async checkReversible(
    tx: Transaction,
    machine: Machine,
    entry: StoredEntry,
  ): Promise<void> {
    const { kind, sequence, counterpart } = entry;
    const notReversible = (why: string, reason: ErrorReason): AppError =>
      new AppError('NOT_REVERSIBLE', `Entry ${sequence} cannot be reversed: ${why}.`, {
        reason,
        values: { sequence },
      });
    if (!isLoadOrWithdrawal(entry))
      throw notReversible(`it is a ${kind}, not a load or a withdrawal`, 'WRONG_KIND');
    if (entry.reverses) throw notReversible('it is a reversal itself', 'IS_REVERSAL');
    const [reversal] = await this.entries.referringTo(tx, machine.id, sequence);
    if (reversal)
      throw notReversible(`entry ${reversal} has reversed it already`, 'ALREADY_REVERSED');
    const sides: Counterpart[] = [{ machine: machine.id, sequence }];
    if (counterpart) {
      if (machine.isSafe)
        throw notReversible(
          `it is the safe's side of entry ${counterpart.sequence} of "${counterpart.machine}"`,
          'SAFE_SIDE',
        );
      if (counterpart.machine !== (await this.stores.safeIdOf(tx, machine))) {
        throw notReversible(
          `the lane has left the store of the safe "${counterpart.machine}"`,
          'LEFT_STORE',
        );
      }
      sides.push(counterpart);
    }
    for (const side of sides) {
      for await (const count of this.recounts.countsAfter(tx, side.machine, side.sequence)) {
        const counted = currenciesOf(entry).find((currency) => countsCurrency(count, currency));
        if (counted)
          throw notReversible(
            `${counted} has been counted since, in "${side.machine}"`,
            'COUNTED_SINCE',
          );
      }
    }
  }
}

function isLoadOrWithdrawal({ kind }: StoredEntry): boolean {
  return kind === 'load' || kind === 'withdrawal';
}

function currenciesOf(entry: CashFlow): string[] {
  return [...entry.in.keys(), ...entry.out.keys()];
}
