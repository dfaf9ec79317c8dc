import { Injectable } from '@nestjs/common';
import { CurrenciesService } from '../../money/currencies.service.js';
import { LongRead } from '../../platform/database/long-read.js';
import { type Glance, GlancesRepository } from './overview.repository.js';

/** Small enough that a checkout which arrives behind a slice hardly waits. */
const SLICE_SIZE = 200;
/** A survey is used for this many times as long as it took, so that it never takes much of the time. */
const REUSE = 10;

type Survey = (Glance & { words: string; sortKey: string })[];

/** A glance at every machine. */
@Injectable()
export class FleetSurveyService {
  private latest: { survey: Survey; untilMs: number } | undefined;

  constructor(
    private readonly glances: GlancesRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  /** Those whose id or name holds the text, whatever the case and accents. */
  async matching(
    text: string,
    stores: readonly string[] | null,
    reading: LongRead,
  ): Promise<Survey> {
    const sought = searchable(text.trim());
    return (await this.survey(stores, reading)).filter(({ words }) => words.includes(sought));
  }

  private async survey(stores: readonly string[] | null, reading: LongRead): Promise<Survey> {
    const startMs = performance.now();
    if (!stores && this.latest && startMs < this.latest.untilMs) return this.latest.survey;
    const survey: Survey = [];
    const slices = reading.walk<Glance>(SLICE_SIZE, (session, previous) =>
      this.glances.page(session, this.currencies.default, stores, previous?.id ?? '', SLICE_SIZE),
    );
    for await (const slice of slices) {
      for (const glance of slice) {
        // So that lane-2 stands before lane-10.
        const sortKey = glance.id.replace(/\d+/g, (digits) => digits.padStart(10, '0'));
        survey.push({
          ...glance,
          sortKey,
          words: searchable(`${glance.id}\n${glance.name ?? ''}`),
        });
      }
    }
    const endMs = performance.now();
    // A shop's few machines, and those of some stores, are read afresh each time.
    if (!stores && survey.length > SLICE_SIZE)
      this.latest = { survey, untilMs: endMs + REUSE * (endMs - startMs) };
    return survey;
  }
}

function searchable(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
