import { Inject, Injectable } from '@nestjs/common';
import type { ConfigType } from '@nestjs/config';
import { Readable } from 'node:stream';
import { LedgerService } from '../ledger/ledger.service.js';
import { netValues } from '../ledger/totals.js';
import { Calendar } from '../platform/common/calendar.js';
import type { Caller } from '../platform/common/caller.js';
import { timeConfig } from '../platform/config/time.config.js';
import type { LongRead } from '../platform/database/long-read.js';
import { dialectOf } from '../platform/formats/csv-dialect.js';
import { csvStream } from '../platform/formats/csv-stream.js';
import type { Closing } from '../ledger/entities/closing.entity.js';
import { figuresOf } from './closing.js';
import type { JournalQuery } from './closings.queries.js';
import { ClosingsService } from './closings.service.js';
import {
  DETAIL_COLUMNS,
  JOURNAL_COLUMNS,
  type JournalItem,
  mayHaveOutsideCash,
  type OutsideCash,
  toJournalRows,
} from './journal.js';

/** Exports the closings as the accountant's journal. */
@Injectable()
export class JournalService {
  constructor(
    private readonly closings: ClosingsService,
    private readonly ledger: LedgerService,
    @Inject(timeConfig.KEY) private readonly time: ConfigType<typeof timeConfig>,
  ) {}

  async export(query: JournalQuery, caller: Caller, longRead: LongRead): Promise<Readable> {
    longRead.reserveSlot();
    const { locale, detail = false } = query;
    const slices = this.closings.slices(
      await this.closings.filterOf(query, caller),
      'ASC',
      longRead,
    );
    return csvStream(
      detail ? [...JOURNAL_COLUMNS, ...DETAIL_COLUMNS] : JOURNAL_COLUMNS,
      this.itemsOf(slices, detail, longRead),
      // Notes have accents, and Excel reads a file without the mark in its own code page.
      { ...dialectOf(locale, this.time.timeZone), hasByteOrderMark: detail && !!locale },
      toJournalRows,
    );
  }

  private async *itemsOf(
    slices: AsyncIterable<Closing[]>,
    isDetailed: boolean,
    longRead: LongRead,
  ): AsyncGenerator<JournalItem[]> {
    for await (const slice of slices) {
      const items: JournalItem[] = [];
      for (const closing of slice)
        items.push({
          closing,
          outside: isDetailed ? await this.outsideCash(closing, longRead) : undefined,
        });
      yield items;
    }
  }

  /** Dates the entries as the closing dated its sales, so that the journal of a closed day never changes. */
  private async outsideCash(closing: Closing, longRead: LongRead): Promise<OutsideCash[]> {
    const figures = figuresOf(closing);
    if (!mayHaveOutsideCash(figures)) return [];
    const { machineId, firstSequence, lastSequence: last } = closing;
    const calendar = new Calendar(figures.timeZone);
    const found: OutsideCash[] = [];
    for (const kind of ['load', 'withdrawal'] as const) {
      const range = { machineId, after: firstSequence - 1, last, kind };
      for await (const slice of this.ledger.slices(range, longRead)) {
        for (const entry of slice.filter(({ counterpart }) => !counterpart)) {
          const date = calendar.dateOf(Math.min(entry.timeMs, closing.atMs));
          for (const [currency, amount] of netValues(entry))
            found.push({ currency, amount, date, note: entry.note });
        }
      }
    }
    return found;
  }
}
