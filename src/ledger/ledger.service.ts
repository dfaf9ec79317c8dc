import { Inject, Injectable, StreamableFile } from '@nestjs/common';
import { Readable } from 'node:stream';
import type { Logger } from 'pino';
import { messageOf } from '../platform/common/operator-error.js';
import { invalidRequest } from '../platform/common/refusal.js';
import { type Settings, SETTINGS } from '../platform/config/settings.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { jsonPage } from '../platform/http/json-page.js';
import type { Balances } from './entry.js';
import type { Machine } from '../machines/machine.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { LOGGER } from '../platform/telemetry/logger.js';
import { localDialect, PLAIN_DIALECT } from '../platform/http/csv-dialect.js';
import { EntriesRepository, type Span, type StoredEntry } from './entries.repository.js';
import { toCsv } from './ledger-csv.js';
import { toEntryDto } from './ledger.dto.js';
import {
  type EntriesQuery,
  ExportQuery,
  type LedgerPageQuery,
  type PeriodQuery,
} from './ledger.queries.js';
import type { SummaryDto } from './summary.dto.js';
import { summarise } from './summary.js';

/** Small enough that a checkout which arrives behind a slice hardly waits. */
const SLICE_SIZE = 32;

@Injectable()
export class LedgerService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly machines: MachinesRepository,
    private readonly entries: EntriesRepository,
    private readonly currencies: CurrenciesService,
    @Inject(SETTINGS) private readonly settings: Settings,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  async page(query: LedgerPageQuery): Promise<StreamableFile> {
    const { after, limit } = query;
    const { machine, span } = await this.locate(query);
    if (query.order !== 'newest') span.after = Math.max(span.after, after);
    else
      Object.assign(span, {
        newestFirst: true,
        last: Math.min(span.last, (after || Infinity) - 1),
      });
    return jsonPage('entries', this.walk(span, undefined, limit + 1), limit, {
      item: (entry) => toEntryDto(entry, machine, this.currencies.default.code),
      next: ({ sequence }) => sequence,
    });
  }

  async export(query: ExportQuery): Promise<Readable> {
    const { span } = await this.locate(query);
    const dialect = query.locale
      ? localDialect(query.locale, this.settings.timeZone)
      : PLAIN_DIALECT;
    // Once the reply has begun, a failure no longer reaches the error filter and its log line.
    return Readable.from(toCsv(this.walk(span), dialect), { objectMode: false }).on(
      'error',
      (error) =>
        this.logger.error(
          { machine: span.machineId, cause: messageOf(error.cause ?? error) },
          'export broken off',
        ),
    );
  }

  async summary(query: PeriodQuery, abandoned: AbortSignal): Promise<SummaryDto> {
    const { span, opening } = await this.locate(query);
    const balances = { [this.currencies.default.code]: 0, ...opening };
    const totals = await summarise(balances, this.walk(span, abandoned));
    return { ...totals, timeZone: this.settings.timeZone };
  }

  /** Entries never change, so each slice is a short read of its own and a slow reader holds nothing. */
  async *walk(span: Span, abandoned?: AbortSignal, most = Infinity): AsyncGenerator<StoredEntry[]> {
    const rest = { ...span };
    const pacer = this.unitOfWork.pacer(abandoned);
    for (let left = most; left > 0 && rest.after < rest.last; left -= SLICE_SIZE) {
      await pacer.giveWay();
      const size = Math.min(left, SLICE_SIZE);
      const slice = await this.unitOfWork.read((session) => this.entries.page(session, rest, size));
      if (slice.length > 0) yield slice;
      if (slice.length < size) return;
      if (span.newestFirst) rest.last = slice.at(-1)!.sequence - 1;
      else rest.after = slice.at(-1)!.sequence;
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
