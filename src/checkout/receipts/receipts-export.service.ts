import { Inject, Injectable } from '@nestjs/common';
import type { ConfigType } from '@nestjs/config';
import type { Readable } from 'node:stream';
import { paysCustomer } from '../../ledger/entry.js';
import type { EntryRange } from '../../ledger/entry-page.query.js';
import { checkPeriod } from '../../ledger/instant.js';
import { LedgerService } from '../../ledger/ledger.service.js';
import {
  type ClosedPeriod,
  StoreHistoryRepository,
} from '../../ledger/store-history.repository.js';
import type { Machine } from '../../machines/machine.entity.js';
import { MachinesRepository } from '../../machines/machines.repository.js';
import { StoreScopeService } from '../../machines/store-scope.service.js';
import { type Caller, canAccessStore } from '../../platform/common/caller.js';
import { timeConfig } from '../../platform/config/time.config.js';
import { type LongRead, SLICE_SIZE } from '../../platform/database/long-read.js';
import { dialectOf } from '../../platform/formats/csv-dialect.js';
import { csvStream } from '../../platform/formats/csv-stream.js';
import { type ExportedPayment, RECEIPT_COLUMNS, toReceiptRows } from './receipts-csv.js';
import type { ReceiptsExportQuery } from './receipts.dto.js';
import { ReceiptsRepository } from './receipts.repository.js';

/** Null means all machines, including those in no store. */
type Stores = Caller['stores'];

/** Exports the payments, to hold against the POS. A lane that has moved leaves its old ones with its old store. */
@Injectable()
export class ReceiptsExportService {
  constructor(
    private readonly ledger: LedgerService,
    private readonly receipts: ReceiptsRepository,
    private readonly machines: MachinesRepository,
    private readonly history: StoreHistoryRepository,
    private readonly scope: StoreScopeService,
    @Inject(timeConfig.KEY) private readonly time: ConfigType<typeof timeConfig>,
  ) {}

  async export(query: ReceiptsExportQuery, caller: Caller, longRead: LongRead): Promise<Readable> {
    longRead.reserveSlot();
    checkPeriod(query);
    const stores = await this.scope.storesInScope(caller, query.store);
    const ids = await this.machineIds(query, stores, longRead);
    return csvStream(
      RECEIPT_COLUMNS,
      this.payments(ids, query, stores, longRead),
      // Receipts may have accents, and Excel reads a file without the mark in its own code page.
      { ...dialectOf(query.locale, this.time.timeZone), hasByteOrderMark: !!query.locale },
      toReceiptRows,
    );
  }

  private async machineIds(
    { machine, from }: ReceiptsExportQuery,
    stores: Stores,
    longRead: LongRead,
  ): Promise<string[]> {
    if (machine) return [(await longRead.read((tx) => this.machines.get(tx, machine))).id];
    const ids = new Set<string>();
    const present = longRead.slices<Machine>(SLICE_SIZE.scanned, (tx, previous, size) =>
      this.machines.page(tx, { stores, withRetired: true }, previous?.id ?? '', size),
    );
    for await (const slice of present) for (const { id } of slice) ids.add(id);
    for (const store of stores ?? []) {
      const closed = await longRead.read((tx) => this.history.machinesClosedIn(tx, store, from));
      for (const id of closed) ids.add(id);
    }
    return [...ids].sort();
  }

  private async *payments(
    machineIds: string[],
    { from, to }: ReceiptsExportQuery,
    stores: Stores,
    longRead: LongRead,
  ): AsyncGenerator<ExportedPayment[]> {
    for (const id of machineIds) {
      const { machine, range } = await this.ledger.findRange({ machine: id, from, to });
      for await (const part of this.partsInStores(machine, range, stores, longRead))
        yield* this.paymentsIn(part, longRead);
    }
  }

  /** An entry belongs to the store of the next closing, or without one to the machine's present store. */
  private async *partsInStores(
    machine: Machine,
    range: EntryRange,
    stores: Stores,
    longRead: LongRead,
  ): AsyncGenerator<EntryRange> {
    if (stores === null) {
      yield range;
      return;
    }
    let { after } = range;
    const periods = longRead.slices<ClosedPeriod>(SLICE_SIZE.scanned, (tx, _previous, size) =>
      this.history.periodsAfter(tx, machine.id, after, size),
    );
    for await (const slice of periods) {
      for (const { lastSequence, storeId } of slice) {
        const last = Math.min(lastSequence, range.last);
        if (canAccessStore({ stores }, storeId)) yield { ...range, after, last };
        if (last === range.last) return;
        after = last;
      }
    }
    if (canAccessStore({ stores }, machine.storeId)) yield { ...range, after };
  }

  private async *paymentsIn(
    range: EntryRange,
    longRead: LongRead,
  ): AsyncGenerator<ExportedPayment[]> {
    for await (const slice of this.ledger.slices(range, longRead)) {
      const ofSlice = { ...range, after: slice[0]!.sequence - 1, last: slice.at(-1)!.sequence };
      const owedLater = await longRead.read((tx) => this.receipts.owedByJamReports(tx, ofSlice));
      yield slice
        .filter(({ kind }) => paysCustomer(kind))
        .map((entry) => ({ entry, owed: entry.owed + (owedLater.get(entry.sequence) ?? 0) }));
    }
  }
}
