import { Inject, Injectable } from '@nestjs/common';
import type { ConfigType } from '@nestjs/config';
import type { EntryRange } from '../../ledger/entry-page.query.js';
import { LedgerReadRepository } from '../../ledger/ledger-read.repository.js';
import { LedgerService } from '../../ledger/ledger.service.js';
import type { StoredEntry } from '../../ledger/stored-entry.js';
import type { Machine } from '../../machines/machine.entity.js';
import { StoresRepository } from '../../machines/stores.repository.js';
import { CurrenciesService } from '../../money/currencies.service.js';
import { piecesIn } from '../../money/holdings.js';
import { piecesToJson, subtractPieces } from '../../money/pieces.js';
import { AppError, invalidRequest } from '../../platform/common/app-error.js';
import { Calendar, DAY_MS } from '../../platform/common/calendar.js';
import { timeConfig } from '../../platform/config/time.config.js';
import { type LongRead, SLICE_SIZE } from '../../platform/database/long-read.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { UnitOfWork } from '../../platform/database/unit-of-work.js';
import { BookingService } from '../../stock/booking/booking.service.js';
import type { ChangeOrderDto } from './change-order.dto.js';
import { ChangeOrderPlanner, type Transfer } from './change-order.js';

export const MAX_HISTORY_DAYS = 56;
const MIN_HISTORY_DAYS = 7;
/** Bounds the work. Eight weeks of 40 lanes with three refills a day have fewer entries. */
const MAX_HISTORY_ENTRIES = 20_000;
/** A first float may be booked in parts, such as notes and then coins. */
const FIRST_FLOAT_MS = 3_600_000;

@Injectable()
export class ChangeOrderService {
  private readonly calendar: Calendar;

  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly stores: StoresRepository,
    private readonly bookings: BookingService,
    private readonly entries: LedgerReadRepository,
    private readonly ledger: LedgerService,
    private readonly currencies: CurrenciesService,
    @Inject(timeConfig.KEY) { timeZone }: ConfigType<typeof timeConfig>,
  ) {
    this.calendar = new Calendar(timeZone);
  }

  async plan(storeId: string, days: number, longRead: LongRead): Promise<ChangeOrderDto> {
    const { code } = this.currencies.default;
    const { safeId, packs } = await this.unitOfWork.read((tx) => this.stores.get(tx, storeId));
    if (safeId === null) throw invalidRequest(`The store "${storeId}" has no safe.`);
    const { machine: safe, held } = await this.bookings.getState(safeId);
    const { transfers, basedOnDays } = await this.history(safe, longRead);
    if (basedOnDays < MIN_HISTORY_DAYS) {
      throw new AppError(
        'NOT_ENOUGH_HISTORY',
        `A change order needs ${MIN_HISTORY_DAYS} days of refills, and this store has ${basedOnDays}.`,
      );
    }
    const planner = new ChangeOrderPlanner(transfers, basedOnDays);
    const { keep, order, deposit, daysLeft } = planner.plan(
      days,
      piecesIn(held, code),
      new Map(packs[code]),
    );
    // Without any demand, the plan would be to deposit the whole safe.
    if (keep.size === 0) {
      throw new AppError(
        'NOT_ENOUGH_HISTORY',
        `A change order learns from refills, and this store has had none in ${basedOnDays} days. A lane's first float is not one.`,
      );
    }
    return {
      keep: piecesToJson(keep),
      order: piecesToJson(order),
      deposit: piecesToJson(deposit),
      daysLeft,
      basedOnDays,
    };
  }

  /** Reads only the safe's ledger, which has its side of every transfer and no sales. */
  private async history(
    safe: Machine,
    longRead: LongRead,
  ): Promise<{ transfers: Transfer[]; basedOnDays: number }> {
    const nowMs = Date.now();
    const today = Date.parse(this.calendar.dateOf(nowMs));
    const daysAgo = (timeMs: number): number =>
      Math.max(0, (today - Date.parse(this.calendar.dateOf(timeMs))) / DAY_MS);
    const { range, sinceMs } = await longRead.read((tx) => this.findHistory(tx, safe, nowMs));
    const basedOnDays = Math.min(MAX_HISTORY_DAYS, daysAgo(sinceMs));

    const { code, denominations } = this.currencies.default;
    const bySequence = new Map<number, Transfer>();
    const undone = new Set<number>();
    const lanes = new Set<string>();
    for await (const slice of this.ledger.slices(range, longRead)) {
      for (const entry of slice) {
        const day = basedOnDays - daysAgo(entry.timeMs);
        if (entry.reverses) undone.add(entry.reverses);
        if (entry.reverses || !entry.counterpart || day < 0) continue;
        const moved = subtractPieces(piecesIn(entry.out, code), piecesIn(entry.in, code));
        // A denomination that is no longer accepted cannot be loaded, so it is not ordered.
        const pieces = new Map([...moved].filter(([value]) => denominations.includes(value)));
        bySequence.set(entry.sequence, { day, pieces });
        lanes.add(entry.counterpart.machine);
      }
    }
    for (const sequence of undone) bySequence.delete(sequence);
    for (const lane of lanes) {
      for (const { counterpart } of await longRead.read((tx) => this.firstFloatOf(tx, lane)))
        if (counterpart?.machine === safe.id) bySequence.delete(counterpart.sequence);
    }
    return { transfers: [...bySequence.values()], basedOnDays };
  }

  /** The history begins with the safe's first transfer, but is no longer than the two limits allow. */
  private async findHistory(
    tx: Transaction,
    safe: Machine,
    nowMs: number,
  ): Promise<{ range: EntryRange; sinceMs: number }> {
    const { id: machineId, lastSequence: last } = safe;
    const first = await this.entries.nextTransfer(
      tx,
      machineId,
      Math.max(0, last - MAX_HISTORY_ENTRIES),
    );
    if (first === undefined) return { range: { machineId, after: last, last }, sinceMs: nowMs };
    const { timeMs } = (await this.entries.get(tx, machineId, first))!;
    const { sequence } = await this.entries.positionAt(tx, safe, nowMs - MAX_HISTORY_DAYS * DAY_MS);
    return { range: { machineId, after: Math.max(sequence, first - 1), last }, sinceMs: timeMs };
  }

  /** The lane's first load that was not undone, with the loads that followed it directly. */
  private async firstFloatOf(tx: Transaction, machineId: string): Promise<StoredEntry[]> {
    const all = { machineId, after: 0, last: Number.MAX_SAFE_INTEGER, kind: 'load' } as const;
    const loads = await this.entries.page(tx, all, SLICE_SIZE.formatted);
    for (const [index, first] of loads.entries()) {
      if (first.reverses || !first.in.has(this.currencies.default.code)) continue;
      if ((await this.entries.referringTo(tx, machineId, first.sequence)).length > 0) continue;
      return loads
        .slice(index)
        .filter(
          ({ sequence, timeMs }, later) =>
            sequence === first.sequence + later && timeMs - first.timeMs < FIRST_FLOAT_MS,
        );
    }
    return [];
  }
}
