import type { MachineDetails } from '../../fleet/fleet.service.js';
import { piecesIn } from '../../money/holdings.js';
import type { Pieces } from '../../money/pieces.js';
import type { TimeSlicer } from '../../platform/common/time-slicer.js';
import { type Amount, toMajor } from '../../platform/common/units.js';
import type { Currency } from '../../platform/config/money-settings.js';
import { inRecycler, tubesOf } from '../../stock/machine-state.js';

const HELD = 'checkout_pieces_held';
const PAYABLE = 'checkout_pieces_payable';
const OPEN = 'checkout_open_differences';

const UNCLOSED = 'checkout_unclosed_sale_age_seconds';

type Counts = [denomination: number, count: number][];
type LaterGauges = [
  id: string,
  payable: Counts,
  openDifferences: number,
  unclosedSinceMs: number | null,
];

export function gaugeHead(name: string, help: string): string {
  return `\n# HELP ${name} ${help}\n# TYPE ${name} gauge\n`;
}

/**
 * The gauges of all machines in Prometheus's text format, a slice at a time. prom-client would hold
 * an object for each series, and turn them all into text in one go. No label needs escaping, since
 * ids, codes and denominations have been checked.
 */
export async function* fleetGauges(
  slices: AsyncIterable<MachineDetails[]>,
  defaultCurrency: Currency,
  slicer: TimeSlicer,
): AsyncGenerator<string> {
  // Prometheus needs each gauge's lines together, so the data for the later gauges has to wait. It waits
  // as compact JSON, because lines or objects would cause a full garbage collection in every scrape.
  const waiting: string[] = [];
  async function* linesOfLaterGauges(
    toLines: (gauges: LaterGauges) => string,
  ): AsyncGenerator<string> {
    for (const json of waiting) {
      if (slicer.isSliceOver) await slicer.yieldToWrites();
      yield (JSON.parse(json) as LaterGauges[]).map(toLines).join('');
    }
  }

  yield gaugeHead(HELD, 'Pieces in each machine.');
  for await (const slice of slices) {
    waiting.push(JSON.stringify(slice.map((details) => laterGaugesOf(details, defaultCurrency))));
    yield slice.map((details) => heldLines(details, defaultCurrency)).join('');
  }
  yield gaugeHead(PAYABLE, 'Pieces in each tube of the recycler.');
  yield* linesOfLaterGauges(([id, payable]) =>
    tubeLines(PAYABLE, id, defaultCurrency.code, payable),
  );
  yield gaugeHead(OPEN, 'Sales, cancels and payouts for which something is owed.');
  yield* linesOfLaterGauges(([id, , open]) => `${OPEN}{machine="${id}"} ${open}\n`);
  yield gaugeHead(UNCLOSED, 'Of the oldest sale that no closing covers, for a lane that has one.');
  const nowMs = Date.now();
  yield* linesOfLaterGauges(([id, , , sinceMs]) =>
    sinceMs === null
      ? ''
      : `${UNCLOSED}{machine="${id}"} ${Math.max(0, Math.round((nowMs - sinceMs) / 1000))}\n`,
  );
}

function laterGaugesOf(details: MachineDetails, defaultCurrency: Currency): LaterGauges {
  const payable = countsOf(
    tubesOf(details, defaultCurrency),
    inRecycler(details, defaultCurrency.code),
  );
  return [details.machine.id, payable, details.openDifferences, details.closings.unclosedSinceMs];
}

function heldLines({ machine: { id }, held }: MachineDetails, defaultCurrency: Currency): string {
  // An empty tube must read 0 rather than vanish, or no alert could fire on it.
  const own = piecesIn(held, defaultCurrency.code);
  const tubes = new Set([...defaultCurrency.denominations, ...own.keys()]);
  let lines = tubeLines(HELD, id, defaultCurrency.code, countsOf(tubes, own));
  for (const [code, pieces] of held) {
    if (code !== defaultCurrency.code)
      lines += tubeLines(HELD, id, code, countsOf(pieces.keys(), pieces));
  }
  return lines;
}

function countsOf(denominations: Iterable<Amount>, pieces: Pieces): Counts {
  return [...denominations].map((value) => [toMajor(value), pieces.get(value) ?? 0]);
}

function tubeLines(name: string, id: string, currency: string, counts: Counts): string {
  const head = `${name}{machine="${id}",currency="${currency}",denomination="`;
  return counts.map(([denomination, count]) => `${head}${denomination}"} ${count}\n`).join('');
}
