import { withPostgres } from '../../harness/postgres.js';
import { median } from '../../harness/report.js';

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
