import type { Place } from '../../harness/service-process.js';
import { runInProcess } from './commands.js';
import { databaseFile } from './scratch.js';

/** How the command `copy` names the place's database. */
export function asTarget(place: Place) {
  return place.environment.DATABASE_URL ?? databaseFile(place);
}

export function copyBooks(from: Place, to: Place) {
  return runInProcess(from, 'copy', asTarget(to));
}

export function otherEngine(profile: string) {
  return profile === 'SQLite' ? 'Postgres' : 'SQLite';
}
