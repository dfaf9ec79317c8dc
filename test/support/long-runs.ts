/** With LONG_RUNS=true, as in CI, the seeded runs are longer and take more seeds. */
export function byLength<T>(lengths: { usual: T; long: T }): T {
  return process.env.LONG_RUNS === 'true' ? lengths.long : lengths.usual;
}

/** Each seed on each engine, as rows for `describe.each`. */
export function onBothEngines(seeds: number[]) {
  return ['SQLite', 'Postgres'].flatMap((profile) => seeds.map((seed) => [profile, seed]));
}
