import { Injectable } from '@nestjs/common';
import { FleetService, type MachineDetails } from '../../fleet/fleet.service.js';
import { needsAttention } from '../../machines/lane-status.js';
import { StoreScopeService } from '../../machines/store-scope.service.js';
import type { Caller } from '../../platform/common/caller.js';
import { KeyedQueue } from '../../platform/common/keyed-queue.js';
import { DEFAULT_MACHINE } from '../../platform/common/machine-id.js';
import { LongRead, MAX_LONG_READS } from '../../platform/database/long-read.js';
import { FloatPlanService, MIN_HISTORY_SALES } from '../float-plan/float-plan.service.js';
import { MachineSearchService } from './machine-search.service.js';
import { LaneDto, OverviewDto, OverviewQuery } from './overview.dto.js';
import type { OverviewRow } from './overview.repository.js';

/** A machine with this many sales left needs no refill today, so the estimate stops there. */
const MAX_SALES_LEFT = 1000;
/** The time that one request spends on estimates for machines that may not be on its page. */
const REFRESH_MS = 400;

interface Estimate {
  salesLeft: number | null;
  lastSequence: number;
  /** The machine's settings that the estimate depends on, as JSON. */
  settings: string;
}

/**
 * Ranks the machines by urgency. An estimate of the sales left takes milliseconds, so only the
 * machines on the page get a fresh one. The order of a large fleet rests on cached estimates.
 */
@Injectable()
export class OverviewService {
  /** Overviews run one at a time, so that many open pages slow the checkouts no more than one does. */
  private readonly queue = new KeyedQueue(MAX_LONG_READS);
  /** The cache, by machine id. */
  private readonly estimates = new Map<string, Estimate>();

  constructor(
    private readonly scope: StoreScopeService,
    private readonly search: MachineSearchService,
    private readonly fleet: FleetService,
    private readonly plans: FloatPlanService,
  ) {}

  async page(
    { search = '', store, after, limit }: OverviewQuery,
    caller: Caller,
    longRead: LongRead,
  ): Promise<OverviewDto> {
    const stores = await this.scope.storesInScope(caller, store);
    longRead.reserveSlot();
    return this.queue.run('overviews', async () => {
      const matches = await this.search.matching(search, stores, longRead);
      await this.refreshEstimates(matches, longRead);

      await longRead.yieldToWrites();
      const ranked = matches
        .map((row) => ({
          id: row.id,
          sortKey: row.sortKey,
          urgency: urgencyOf(this.cachedSalesLeft(row), row),
        }))
        .sort((a, b) => a.urgency - b.urgency || (a.sortKey < b.sortKey ? -1 : 1));
      const lanes: { lane: LaneDto; urgency: number }[] = [];
      for (const { id } of ranked.slice(after, after + limit)) {
        const details = await this.fleet.getDetails(id);
        // The cached search index of a large fleet may still list a machine that has been retired.
        if (details.machine.isRetired) continue;
        const salesLeft = await this.estimate(details, longRead);
        lanes.push({
          lane: { ...this.fleet.toDto(details), salesLeft, runningLow: isRunningLow(salesLeft) },
          urgency: urgencyOf(salesLeft, { ...details, ...details.machine }),
        });
      }
      return {
        lanes: lanes.sort((a, b) => a.urgency - b.urgency).map(({ lane }) => lane),
        total: matches.length,
        pending: matches.filter((row) => mayHaveHistory(row) && !this.estimates.has(row.id)).length,
        next: after + limit < matches.length ? after + limit : null,
      };
    });
  }

  /** Estimates machines that have no estimate before those with an old one, and the emptiest first. */
  private async refreshEstimates(rows: OverviewRow[], longRead: LongRead): Promise<void> {
    const endMs = performance.now() + REFRESH_MS;
    for (const hasFigure of [false, true]) {
      await longRead.yieldToWrites();
      const outdated = rows.filter((row) => {
        const estimate = this.estimates.get(row.id);
        return (
          mayHaveHistory(row) &&
          !!estimate === hasFigure &&
          (estimate?.lastSequence ?? 0) < row.lastSequence
        );
      });
      for (const { id } of outdated.sort((a, b) => a.emptiestTube - b.emptiestTube)) {
        if (performance.now() > endMs) return;
        await this.estimate(await this.fleet.getDetails(id), longRead);
      }
    }
  }

  /** Uses the cached estimate, less the entries since. Machines without one rank later, emptiest first. */
  private cachedSalesLeft(row: OverviewRow): number | null {
    const cached = this.estimates.get(row.id);
    if (!cached && mayHaveHistory(row))
      return MAX_SALES_LEFT + Math.min(row.emptiestTube, MAX_SALES_LEFT);
    if (!cached || cached.salesLeft === null) return null;
    return Math.max(0, cached.salesLeft - Math.max(0, row.lastSequence - cached.lastSequence));
  }

  private async estimate(details: MachineDetails, longRead: LongRead): Promise<number | null> {
    const { id, lastSequence, capacity, cashboxOnly, maxChangePieces } = details.machine;
    if (!mayHaveHistory(details.machine)) return null;
    const settings = JSON.stringify([capacity, cashboxOnly, maxChangePieces]);
    const cached = this.estimates.get(id);
    if (cached?.lastSequence === lastSequence && cached.settings === settings)
      return cached.salesLeft;
    const salesLeft = await this.plans.salesLeft(details, MAX_SALES_LEFT, longRead);
    this.estimates.set(id, { salesLeft, lastSequence, settings });
    return salesLeft;
  }
}

function mayHaveHistory({ lastSequence }: { lastSequence: number }): boolean {
  return lastSequence >= MIN_HISTORY_SALES;
}

const RUNNING_LOW_BELOW = 50;

function isRunningLow(salesLeft: number | null): boolean {
  return salesLeft !== null && salesLeft < RUNNING_LOW_BELOW;
}

/**
 * Lower is more urgent. Lanes that run low or report trouble come first, then those that owe or await
 * their first float, each by sales left.
 */
function urgencyOf(
  salesLeft: number | null,
  { id, lastSequence, openDifferences, status }: Omit<OverviewRow, 'name' | 'emptiestTube'>,
): number {
  // The built-in machine is there even if nobody wants it.
  const awaitsFloat = lastSequence === 0 && id !== DEFAULT_MACHINE;
  const needsVisit = openDifferences > 0 || awaitsFloat;
  const tier = isRunningLow(salesLeft) || needsAttention(status) ? 0 : needsVisit ? 1 : 2;
  return tier * 1_000_000 + (salesLeft ?? 999_999);
}
