import { Inject, Injectable } from '@nestjs/common';
import type { ConfigType } from '@nestjs/config';
import { Readable } from 'node:stream';
import type { Machine } from '../machines/machine.entity.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { timeConfig } from '../platform/config/time.config.js';
import { LongRead, SLICE_SIZE } from '../platform/database/long-read.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { csvStream } from '../platform/formats/csv-stream.js';
import { type Page, toPage } from '../platform/formats/page.js';
import { dialectOf } from '../platform/formats/csv-dialect.js';
import type { EntryRange } from './entry-page.query.js';
import type { Balances } from './entry.js';
import { checkPeriod } from './instant.js';
import { CSV_COLUMNS, toLedgerRows } from './ledger-csv.js';
import { LedgerReadRepository } from './ledger-read.repository.js';
import { type LedgerPageDto, toEntryDto } from './ledger.dto.js';
import {
  type EntriesQuery,
  ExportQuery,
  type LedgerPageQuery,
  type PeriodQuery,
} from './ledger.queries.js';
import type { StoredEntry } from './stored-entry.js';
import type { SummaryDto } from './summary.dto.js';
import { LedgerTotals, toCurrencySummaries } from './totals.js';

@Injectable()
export class LedgerService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly machines: MachinesRepository,
    private readonly entries: LedgerReadRepository,
    private readonly currencies: CurrenciesService,
    @Inject(timeConfig.KEY) private readonly time: ConfigType<typeof timeConfig>,
  ) {}

  async page(query: LedgerPageQuery, longRead: LongRead): Promise<Page<LedgerPageDto>> {
    const { after, limit, refersTo } = query;
    const { machine, range } = await this.findRange(query);
    range.newestFirst = query.order === 'newest';
    if (range.newestFirst) range.last = Math.min(range.last, (after || Infinity) - 1);
    else range.after = Math.max(range.after, after);
    const slices =
      refersTo === undefined
        ? this.slices(range, longRead, SLICE_SIZE.formatted)
        : this.referringTo(refersTo, range, longRead);
    return toPage('entries', slices, {
      limit,
      toDto: (entry) => toEntryDto(entry, machine, this.currencies.default.code),
      cursorOf: ({ sequence }) => sequence,
    });
  }

  async export(query: ExportQuery, longRead: LongRead): Promise<Readable> {
    longRead.reserveSlot();
    const { range } = await this.findRange(query);
    const slices = this.slices(range, longRead, SLICE_SIZE.formatted);
    const dialect = dialectOf(query.locale, this.time.timeZone);
    return csvStream(CSV_COLUMNS, slices, dialect, toLedgerRows);
  }

  async summary(query: PeriodQuery, longRead: LongRead): Promise<SummaryDto> {
    const { range, opening } = await this.findRange(query);
    const totals = new LedgerTotals(opening, this.currencies.default.code);
    const { machineId } = range;
    for (let { after } = range; after < range.last; after += SLICE_SIZE.summed) {
      const slice = { machineId, after, last: Math.min(after + SLICE_SIZE.summed, range.last) };
      const [sales, others] = await longRead.read((tx) =>
        Promise.all([
          this.entries.plainSales(tx, slice),
          this.entries.page(tx, { ...slice, withoutPlainSales: true }, SLICE_SIZE.summed),
        ]),
      );
      for (const sums of sales) totals.addPlainSales(sums);
      for (const entry of others) totals.add(entry);
    }
    const currencies = toCurrencySummaries(totals.result());
    return { sales: totals.sales, currencies, timeZone: this.time.timeZone };
  }

  /** Entries never change, so the slices need no common snapshot. */
  slices(
    range: EntryRange,
    longRead: LongRead,
    size = SLICE_SIZE.scanned,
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

  /** The entries that were booked in the period, and the balances before them. */
  findRange(
    query: EntriesQuery & { idempotencyKey?: string },
  ): Promise<{ machine: Machine; range: EntryRange; opening: Balances }> {
    const { machine: machineId, from, to, kind, idempotencyKey: key } = query;
    checkPeriod(query);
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
