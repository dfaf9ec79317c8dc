import { Inject, Injectable, StreamableFile } from '@nestjs/common';
import { Readable } from 'node:stream';
import type { Machine } from '../machines/machine.entity.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { invalidRequest } from '../platform/common/app-error.js';
import { type Settings, SETTINGS } from '../platform/config/settings.js';
import { LongRead } from '../platform/database/long-read.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { dialectOf } from '../platform/http/csv-dialect.js';
import { csvStream } from '../platform/http/csv-file.js';
import { jsonPage } from '../platform/http/json-page.js';
import type { EntryRange } from './entry-page.query.js';
import type { Balances } from './entry.js';
import { CSV_COLUMNS, toLedgerRows } from './ledger-csv.js';
import { LedgerReadRepository } from './ledger-read.repository.js';
import { toEntryDto } from './ledger.dto.js';
import {
  type EntriesQuery,
  ExportQuery,
  type LedgerPageQuery,
  type PeriodQuery,
} from './ledger.queries.js';
import type { StoredEntry } from './stored-entry.js';
import type { SummaryDto } from './summary.dto.js';
import { LedgerTotals, toCurrencySummaries } from './totals.js';

/** Small enough that a checkout which arrives behind a slice hardly waits. */
const SLICE_SIZE = 32;
/** Adding an entry up takes far less than writing it out. */
const SUMMED_SLICE_SIZE = 160;
/** Less again, where the database adds up the plain sales. */
const STRETCH = 400;

@Injectable()
export class LedgerService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly machines: MachinesRepository,
    private readonly entries: LedgerReadRepository,

    private readonly currencies: CurrenciesService,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  async page(query: LedgerPageQuery, ended: AbortSignal): Promise<StreamableFile> {
    const { after, limit } = query;
    const { machine, range } = await this.findRange(query);
    if (query.order !== 'newest') range.after = Math.max(range.after, after);
    else
      Object.assign(range, {
        newestFirst: true,
        last: Math.min(range.last, (after || Infinity) - 1),
      });
    const longRead = this.unitOfWork.longRead(ended);
    const slices =
      query.refersTo === undefined
        ? this.slices(range, longRead, SLICE_SIZE)
        : this.referringTo(query.refersTo, range, longRead);
    return jsonPage('entries', slices, limit, {
      item: (entry) => toEntryDto(entry, machine, this.currencies.default.code),
      next: ({ sequence }) => sequence,
    });
  }

  async export(query: ExportQuery, ended?: AbortSignal): Promise<Readable> {
    const longRead = this.unitOfWork.longRead(ended).reserveSlot();
    const { range } = await this.findRange(query);
    const dialect = dialectOf(query.locale, this.settings.timeZone);
    return csvStream(CSV_COLUMNS, this.slices(range, longRead, SLICE_SIZE), dialect, toLedgerRows);
  }

  async summary(query: PeriodQuery, longRead: LongRead): Promise<SummaryDto> {
    const { range, opening } = await this.findRange(query);
    const totals = new LedgerTotals(opening, this.currencies.default.code);
    for (let { after } = range; after < range.last; after += STRETCH) {
      const stretch = { ...range, after, last: Math.min(after + STRETCH, range.last) };
      const [sales, others] = await longRead.read((tx) =>
        Promise.all([
          this.entries.plainSales(tx, stretch),
          this.entries.page(tx, { ...stretch, withoutPlainSales: true }, STRETCH),
        ]),
      );
      for (const sums of sales) totals.addPlainSales(sums);
      for (const entry of others) totals.add(entry);
    }
    const currencies = toCurrencySummaries(totals.result());
    return { sales: totals.sales, currencies, timeZone: this.settings.timeZone };
  }

  /** Entries never change, so the slices need no common snapshot. */
  slices(
    range: EntryRange,
    longRead: LongRead,
    size = SUMMED_SLICE_SIZE,
  ): AsyncGenerator<StoredEntry[]> {
    return longRead.slices(size, (tx, previous) => {
      const rest =
        previous &&
        (range.newestFirst ? { last: previous.sequence - 1 } : { after: previous.sequence });
      return this.entries.page(tx, { ...range, ...rest }, size);
    });
  }

  private async *referringTo(
    subject: number,
    range: EntryRange,
    longRead: LongRead,
  ): AsyncGenerator<StoredEntry[]> {
    const sequences = await this.unitOfWork.read((tx) =>
      this.entries.referringTo(tx, range.machineId, subject),
    );
    for (const sequence of range.newestFirst ? sequences.reverse() : sequences) {
      if (sequence > range.after && sequence <= range.last) {
        yield* this.slices({ ...range, after: sequence - 1, last: sequence }, longRead);
      }
    }
  }

  private findRange(
    query: EntriesQuery & { idempotencyKey?: string },
  ): Promise<{ machine: Machine; range: EntryRange; opening: Balances }> {
    const { machine: machineId, from, to, kind, idempotencyKey: key } = query;
    if (from !== undefined && to !== undefined && from > to)
      throw invalidRequest('from lies after to.');
    return this.unitOfWork.read(async (tx) => {
      const machine = await this.machines.get(tx, machineId);
      const [start, end, keyed] = await Promise.all([
        from === undefined ? undefined : this.entries.positionAt(tx, machine, from),
        to === undefined ? undefined : this.entries.positionAt(tx, machine, to),
        key === undefined ? undefined : this.entries.findByKey(tx, machineId, key),
      ]);
      const range = {
        machineId,
        kind,
        after: start?.sequence ?? 0,
        last: end?.sequence ?? machine.lastSequence,
      };
      if (key !== undefined) {
        range.after = Math.max(range.after, (keyed?.sequence ?? 0) - 1);
        range.last = Math.min(range.last, keyed?.sequence ?? 0);
      }
      return { machine, range, opening: start?.balances ?? {} };
    });
  }
}
