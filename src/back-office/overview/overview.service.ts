import { Injectable } from '@nestjs/common';
import { FleetService, type Lane } from '../../fleet/fleet.service.js';
import { StoresRepository } from '../../machines/stores.repository.js';
import { Queues } from '../../platform/common/keyed-queue.js';
import { LongRead, MAX_LONG_READS } from '../../platform/database/long-read.js';
import { UnitOfWork } from '../../platform/database/unit-of-work.js';
import type { Caller } from '../../platform/http/caller.js';
import { FloatPlanService, MIN_HISTORY_SALES } from '../float-plan/float-plan.service.js';
import { FleetSurveyService } from './machine-search.service.js';
import { LaneDto, OverviewDto, OverviewQuery } from './overview.dto.js';
import type { Glance } from './overview.repository.js';

/** Beyond this, a machine needs nobody today, and playing on would only take time. */
const MAX_SALES_LEFT = 1000;
/** What one request spends on machines that may not be on its page. */
const SWEEP_MS = 400;

interface Estimate {
  salesLeft: number | null;
  lastSequence: number;
  /** All else that it rests on. */
  settings: string;
}

/**
 * Ranks the machines by urgency. Working out the sales left takes milliseconds for each, so a page's
 * own figures are fresh, while the order of a large fleet rests on figures that were kept.
 */
@Injectable()
export class OverviewService {
  /** One at a time, so that many open pages take no more from the checkouts than one does. */
  private readonly queue = new Queues(MAX_LONG_READS);
  /** At most one for each machine. */
  private readonly estimates = new Map<string, Estimate>();

  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly stores: StoresRepository,
    private readonly survey: FleetSurveyService,
    private readonly fleet: FleetService,
    private readonly plans: FloatPlanService,
  ) {}

  async page(
    { search = '', store, after, limit }: OverviewQuery,
    caller: Caller,
    ended: AbortSignal,
  ): Promise<OverviewDto> {
    const stores = await this.stores.narrow(caller, store);
    const reading = this.unitOfWork.longRead(ended).admit();
    return this.queue.run('overviews', async () => {
      const matches = await this.survey.matching(search, stores, reading);
      await this.sweep(matches, reading);

      await reading.giveWay();
      const ranked = matches
        .map((glance) => ({
          id: glance.id,
          sortKey: glance.sortKey,
          urgency: urgencyOf(this.guess(glance)),
        }))
        .sort((a, b) => a.urgency - b.urgency || (a.sortKey < b.sortKey ? -1 : 1));
      const lanes: LaneDto[] = [];
      for (const { id } of ranked.slice(after, after + limit)) {
        const lane = await this.fleet.lane(id);
        // A large fleet's survey may be from before it was retired.
        if (lane.machine.retired) continue;
        const salesLeft = await this.estimate(lane, reading);
        lanes.push({ ...this.fleet.toDto(lane), salesLeft, runningLow: isRunningLow(salesLeft) });
      }
      return {
        lanes: lanes.sort((a, b) => urgencyOf(a) - urgencyOf(b)),
        total: matches.length,
        pending: matches.filter(
          (glance) => mayHaveHistory(glance) && !this.estimates.has(glance.id),
        ).length,
        next: after + limit < matches.length ? after + limit : null,
      };
    });
  }

  /** Takes those without a figure first, and the emptiest before the others. */
  private async sweep(glances: Glance[], reading: LongRead): Promise<void> {
    const endMs = performance.now() + SWEEP_MS;
    for (const hasFigure of [false, true]) {
      await reading.giveWay();
      const outdated = glances.filter((glance) => {
        const estimate = this.estimates.get(glance.id);
        return (
          mayHaveHistory(glance) &&
          !!estimate === hasFigure &&
          (estimate?.lastSequence ?? 0) < glance.lastSequence
        );
      });
      for (const { id } of outdated.sort((a, b) => a.emptiestTube - b.emptiestTube)) {
        if (performance.now() > endMs) return;
        await this.estimate(await this.fleet.lane(id), reading);
      }
    }
  }

  /** The figure that was kept, less the entries since. Those that await one follow, the emptiest first. */
  private guess(glance: Glance): Standing {
    const { id, lastSequence, openDifferences, emptiestTube } = glance;
    const kept = this.estimates.get(id);
    if (!kept && mayHaveHistory(glance)) {
      return {
        openDifferences,
        salesLeft: MAX_SALES_LEFT + Math.min(emptiestTube, MAX_SALES_LEFT),
      };
    }
    if (!kept || kept.salesLeft === null) return { openDifferences, salesLeft: null };
    const since = Math.max(0, lastSequence - kept.lastSequence);
    return { openDifferences, salesLeft: Math.max(0, kept.salesLeft - since) };
  }

  private async estimate(lane: Lane, reading: LongRead): Promise<number | null> {
    const { id, lastSequence, capacity, cashboxOnly, maxChangePieces } = lane.machine;
    if (!mayHaveHistory(lane.machine)) return null;
    const settings = JSON.stringify([capacity, cashboxOnly, maxChangePieces]);
    const kept = this.estimates.get(id);
    if (kept?.lastSequence === lastSequence && kept.settings === settings) return kept.salesLeft;
    const salesLeft = await this.plans.salesLeft(lane, MAX_SALES_LEFT, reading);
    this.estimates.set(id, { salesLeft, lastSequence, settings });
    return salesLeft;
  }
}

function mayHaveHistory({ lastSequence }: { lastSequence: number }): boolean {
  return lastSequence >= MIN_HISTORY_SALES;
}

const RUNNING_LOW_BELOW = 50;

export interface Standing {
  salesLeft: number | null;
  openDifferences: number;
}

export function isRunningLow(salesLeft: number | null): boolean {
  return salesLeft !== null && salesLeft < RUNNING_LOW_BELOW;
}

/** Lower is more urgent: those that run low, then those that owe something, each by its sales left. */
export function urgencyOf({ salesLeft, openDifferences }: Standing): number {
  const tier = isRunningLow(salesLeft) ? 0 : openDifferences > 0 ? 1 : 2;
  return tier * 1_000_000 + (salesLeft ?? 999_999);
}
