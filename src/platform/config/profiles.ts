import { oneOf, type SettingsReader } from './settings-reader.js';

export const SOLVER_NAMES = ['fewest', 'even'] as const;
export type SolverName = (typeof SOLVER_NAMES)[number];

export type DatabaseSettings =
  { engine: 'sqlite'; file: string } | { engine: 'postgres'; url: string };

interface Profile {
  database: (place: { file: string; url: string }) => DatabaseSettings;
  solver: SolverName;
}

/** The database and the default solver for each value of DATABASE. */
export const PROFILES = {
  InMemory: { database: () => ({ engine: 'sqlite', file: ':memory:' }), solver: 'fewest' },
  SQLite: { database: ({ file }) => ({ engine: 'sqlite', file }), solver: 'fewest' },
  Postgres: { database: ({ url }) => ({ engine: 'postgres', url }), solver: 'even' },
} satisfies Record<string, Profile>;

export type ProfileName = keyof typeof PROFILES;

export function readProfile(reader: SettingsReader): ProfileName {
  return reader.read('DATABASE', oneOf(Object.keys(PROFILES) as ProfileName[])) ?? 'SQLite';
}
