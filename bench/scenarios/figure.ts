import { withPostgres } from '../../harness/postgres.js';
import { median, whole } from '../../harness/report.js';

/** One row of the benchmark's table. */
export type Figure = Record<'What' | 'Result' | 'From', string>;

export function times(ratio: number): string {
  return `${ratio.toFixed(2)}x`;
}

export function ms(value: number): string {
  return `${Number(value.toPrecision(3))} ms`;
}

/** The median times of two probes that take turns, and their ratio. */
export async function inTurns(
  What: string,
  rounds: number,
  probe: () => Promise<number>,
  baseline: () => Promise<number>,
): Promise<Figure> {
  const [probeMs, baselineMs]: [number[], number[]] = [[], []];
  for (let round = 0; round < rounds; round++) {
    baselineMs.push(await baseline());
    probeMs.push(await probe());
  }
  const [ours, theirs] = [median(probeMs), median(baselineMs)];
  return { What, Result: times(ours / theirs), From: `${ms(ours)} / ${ms(theirs)}` };
}

/** Two rates that take turns, after a round to warm up. The figure is the median round's. */
export async function ratesInTurns(
  What: string,
  count: number,
  probe: () => Promise<number>,
  baseline: () => Promise<number>,
  spell: (ratio: number) => string,
): Promise<Figure> {
  const rounds: { ours: number; theirs: number }[] = [];
  for (let round = 0; round <= count; round++)
    rounds.push({ theirs: await baseline(), ours: await probe() });
  const ranked = rounds.slice(1).sort((a, b) => a.ours / a.theirs - b.ours / b.theirs);
  const ratios = ranked.map(({ ours, theirs }) => spell(ours / theirs));
  const { ours, theirs } = ranked[count >> 1]!;
  return {
    What,
    Result: spell(ours / theirs),
    From: `${whole(ours)} / ${whole(theirs)} a second; rounds from ${ratios[0]} to ${ratios.at(-1)}`,
  };
}

export async function timeOf(work: () => Promise<unknown>): Promise<number> {
  const startMs = performance.now();
  await work();
  return performance.now() - startMs;
}

export async function onBothEngines(
  measure: (
    engine: string,
    newDatabase: () => Promise<Record<string, string>>,
  ) => Promise<Figure[]>,
): Promise<Figure[]> {
  return [
    ...(await measure('SQLite', () => Promise.resolve({}))),
    ...(await withPostgres((newDatabase) => measure('PostgreSQL', newDatabase))),
  ];
}
