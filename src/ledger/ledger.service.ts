import { Inject, Injectable, StreamableFile } from '@nestjs/common';
import { Readable } from 'node:stream';
import type { Machine } from '../machines/machine.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { invalidRequest } from '../platform/common/app-error.js';
import { type Settings, SETTINGS } from '../platform/config/settings.js';
import { LongRead } from '../platform/database/long-read.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { dialectOf } from '../platform/http/csv-dialect.js';
import { csvStream } from '../platform/http/csv-file.js';
import { jsonPage } from '../platform/http/json-page.js';
import type { Balances } from './entry.js';
import { LaterEntriesRepository } from './later-entries.repository.js';
import { CSV_COLUMNS, toLedgerRows } from './ledger-csv.js';
import { EntriesRepository, type Span } from './ledger-read.repository.js';
import { toEntryDto } from './ledger.dto.js';
import {
  type EntriesQuery,
  ExportQuery,
  type LedgerPageQuery,
  type PeriodQuery,
} from './ledger.queries.js';
import type { StoredEntry } from './stored-entry.js';
import type { SummaryDto } from './summary.dto.js';
import { toCurrencySummaries, Totals } from './totals.js';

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
    private readonly entries: EntriesRepository,
    private readonly later: LaterEntriesRepository,
    private readonly currencies: CurrenciesService,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  async page(query: LedgerPageQuery, ended: AbortSignal): Promise<StreamableFile> {
    const { after, limit } = query;
    const { machine, span } = await this.locate(query);
    if (query.order !== 'newest') span.after = Math.max(span.after, after);
    else
      Object.assign(span, {
        newestFirst: true,
        last: Math.min(span.last, (after || Infinity) - 1),
      });
    const reading = this.unitOfWork.longRead(ended);
    const slices =
      query.refersTo === undefined
        ? this.walk(span, reading, Math.min(limit + 1, SLICE_SIZE))
        : this.referringTo(query.refersTo, span, reading);
    return jsonPage('entries', slices, limit, {
      item: (entry) => toEntryDto(entry, machine, this.currencies.default.code),
      next: ({ sequence }) => sequence,
    });
  }

  async export(query: ExportQuery, ended?: AbortSignal): Promise<Readable> {
    const reading = this.unitOfWork.longRead(ended).admit();
    const { span } = await this.locate(query);
    const dialect = dialectOf(query.locale, this.settings.timeZone);
    return csvStream(CSV_COLUMNS, this.walk(span, reading, SLICE_SIZE), dialect, toLedgerRows);
  }

  async summary(query: PeriodQuery, reading: LongRead): Promise<SummaryDto> {
    const { span, opening } = await this.locate(query);
    const totals = new Totals(opening, this.currencies.default.code);
    for (let { after } = span; after < span.last; after += STRETCH) {
      const stretch = { ...span, after, last: Math.min(after + STRETCH, span.last) };
      const [sales, others] = await reading.slice((session) =>
        Promise.all([
          this.entries.plainSales(session, stretch),
          this.entries.page(session, { ...stretch, withoutPlainSales: true }, STRETCH),
        ]),
      );
      for (const sums of sales) totals.addPlainSales(sums);
      for (const entry of others) totals.add(entry);
    }
    const currencies = toCurrencySummaries(totals.result());
    return { sales: totals.sales, currencies, timeZone: this.settings.timeZone };
  }

  /** Entries never change, so the slices need no common snapshot. */
  walk(span: Span, reading: LongRead, size = SUMMED_SLICE_SIZE): AsyncGenerator<StoredEntry[]> {
    return reading.walk(size, (session, previous) => {
      const rest =
        previous &&
        (span.newestFirst ? { last: previous.sequence - 1 } : { after: previous.sequence });
      return this.entries.page(session, { ...span, ...rest }, size);
    });
  }

  private async *referringTo(
    subject: number,
    span: Span,
    reading: LongRead,
  ): AsyncGenerator<StoredEntry[]> {
    const sequences = await this.unitOfWork.read((session) =>
      this.later.referringTo(session, span.machineId, subject),
    );
    for (const sequence of span.newestFirst ? sequences.reverse() : sequences) {
      if (sequence > span.after && sequence <= span.last) {
        yield* this.walk({ ...span, after: sequence - 1, last: sequence }, reading);
      }
    }
  }

  private locate(
    query: EntriesQuery & { idempotencyKey?: string },
  ): Promise<{ machine: Machine; span: Span; opening: Balances }> {
    const { machine: machineId, from, to, kind, idempotencyKey: key } = query;
    if (from !== undefined && to !== undefined && from > to)
      throw invalidRequest('from lies after to.');
    return this.unitOfWork.read(async (session) => {
      const machine = await this.machines.get(session, machineId);
      const [start, end, keyed] = await Promise.all([
        from === undefined ? undefined : this.entries.positionAt(session, machine, from),
        to === undefined ? undefined : this.entries.positionAt(session, machine, to),
        key === undefined ? undefined : this.entries.sequenceOfKey(session, machineId, key),
      ]);
      const span = {
        machineId,
        kind,
        after: start?.sequence ?? 0,
        last: end?.sequence ?? machine.lastSequence,
      };
      if (key !== undefined) {
        span.after = Math.max(span.after, (keyed ?? 0) - 1);
        span.last = Math.min(span.last, keyed ?? 0);
      }
      return { machine, span, opening: start?.balances ?? {} };
    });
  }
}
