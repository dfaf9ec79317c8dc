import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createDatabase } from '../../harness/postgres.js';
import { type Place, ServiceProcess } from '../../harness/service-process.js';
import { Api } from './api.js';

export const PROFILES = ['InMemory', 'SQLite', 'Postgres'];
export const STORED_PROFILES = ['SQLite', 'Postgres'];
export const OPERATOR_KEY = 'operator-key-for-tests';

const cleanUps = [];

afterEach(async () => {
  // Every clean-up runs even if one fails, since a process that is left keeps Jest from ending.
  const failures = [];
  for (const cleanUp of cleanUps.splice(0).reverse()) {
    try {
      await cleanUp();
    } catch (failure) {
      failures.push(failure);
    }
  }
  if (failures.length > 0) throw failures[0];
});

export function afterTest(cleanUp: () => unknown) {
  cleanUps.push(cleanUp);
}

export function scratchFolder(parent = tmpdir()) {
  const folder = mkdtempSync(join(parent, 'checkout-test-'));
  afterTest(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A working directory and an empty database of that profile. */
export async function newPlace(profile = 'SQLite', environment = {}): Promise<Place> {
  const url = profile === 'Postgres' && {
    DATABASE_URL: await createDatabase(process.env.TEST_POSTGRES_URL),
  };
  return { folder: scratchFolder(), environment: { DATABASE: profile, ...url, ...environment } };
}

export function withSettings(place: Place, environment): Place {
  return { ...place, environment: { ...place.environment, ...environment } };
}

export function databaseFile({ folder }: Place) {
  return join(folder, 'Data/Database/SelfServiceCheckout.db');
}

/** The built bin, as a process of its own. */
export async function startProcess(place: Place) {
  const service = await ServiceProcess.start(place);
  afterTest(() => service.stop('SIGKILL'));
  return { service, api: new Api(service.url, { key: place.environment?.OPERATOR_KEY }) };
}
