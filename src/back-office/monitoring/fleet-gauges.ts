import type { MachineDetails } from '../../fleet/fleet.service.js';
import { CASHBOX_LEVELS } from '../../machines/lane-status.entity.js';
import { ageMsOf } from '../../machines/lane-status.js';
import { piecesIn } from '../../money/holdings.js';
import type { Pieces } from '../../money/pieces.js';
import type { TimeSlicer } from '../../platform/common/time-slicer.js';
import { type Amount, toMajor } from '../../platform/common/units.js';
import type { Currency } from '../../platform/config/money.config.js';
import { inRecycler, tubesOf } from '../../stock/machine-state.js';

const HELD = 'checkout_pieces_held';
const PAYABLE = 'checkout_pieces_payable';
type Counts = [denomination: number, count: number][];

/** The gauges with one series for a machine. A machine whose value is null has none. */
const MACHINE_GAUGES: [
  name: string,
  help: string,
  valueOf: (details: MachineDetails) => number | null,
][] = [
  [
    'checkout_open_differences',
    'Sales, cancels and payouts for which something is owed.',
    ({ openDifferences }) => openDifferences,
  ],
  [
    'checkout_unclosed_sale_age_seconds',
    'Of the oldest sale that no closing covers, for a lane that has one.',
    ({ closings: { unclosedSinceMs: sinceMs } }) =>
      sinceMs === null ? null : secondsSince(sinceMs),
  ],
  [
    'checkout_status_age_seconds',
    "Of a lane's last status, for a lane that has sent one.",
    ({ status }) => (status ? Math.round(ageMsOf(status) / 1000) : null),
  ],
  [
    'checkout_status_waiting',
    'Reports that the lane has yet to send.',
    ({ status }) => status?.waiting ?? null,
  ],
  [
    'checkout_status_without',
    'Denominations that the lane cannot pay.',
    ({ status }) => status?.without.length ?? null,
  ],
  [
    'checkout_status_cashbox',
    "The lane's cashbox: 0 is ok, 1 is high and 2 is full.",
    ({ status }) => (status ? CASHBOX_LEVELS.indexOf(status.cashbox) : null),
  ],
];

export function secondsSince(timeMs: number): number {
  return Math.max(0, Math.round((Date.now() - timeMs) / 1000));
}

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
  const waitingTubes: string[] = [];
  const waitingValues: string[] = [];
  async function* linesOf<Data>(
    waiting: string[],
    toLines: (id: string, data: Data) => string,
  ): AsyncGenerator<string> {
    for (const json of waiting) {
      if (slicer.isSliceOver) await slicer.yieldToWrites();
      yield (JSON.parse(json) as [string, Data][]).map((machine) => toLines(...machine)).join('');
    }
  }

  yield gaugeHead(HELD, 'Pieces in each machine.');
  for await (const slice of slices) {
    const toJson = (dataOf: (details: MachineDetails) => unknown): string =>
      JSON.stringify(slice.map((details) => [details.machine.id, dataOf(details)]));
    waitingTubes.push(toJson((details) => payableCounts(details, defaultCurrency)));
    waitingValues.push(
      toJson((details) => MACHINE_GAUGES.map(([, , valueOf]) => valueOf(details))),
    );
    yield slice.map((details) => heldLines(details, defaultCurrency)).join('');
  }
  yield gaugeHead(PAYABLE, 'Pieces in each tube of the recycler.');
  yield* linesOf<Counts>(waitingTubes, (id, counts) =>
    tubeLines(PAYABLE, id, defaultCurrency.code, counts),
  );
  for (const [index, [name, help]] of MACHINE_GAUGES.entries()) {
    yield gaugeHead(name, help);
    yield* linesOf<(number | null)[]>(waitingValues, (id, values) =>
      values[index] === null ? '' : `${name}{machine="${id}"} ${values[index]}\n`,
    );
  }
}

function payableCounts(details: MachineDetails, defaultCurrency: Currency): Counts {
  return countsOf(tubesOf(details, defaultCurrency), inRecycler(details, defaultCurrency.code));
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
