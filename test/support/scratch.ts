import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createDatabase, queryPostgres } from '../../harness/postgres.js';
import { type Place, ServiceProcess } from '../../harness/service-process.js';
import { Api } from './api.js';

export const STORED_PROFILES = ['SQLite', 'Postgres'];
export const OPERATOR_KEY = 'operator-key-for-tests';

const MEMORY = '/dev/shm';

const cleanUps = [];

async function runAll(due) {
  // Every clean-up runs even if one fails, since a process that is left keeps Jest from ending.
  const failures = [];
  for (const cleanUp of due.reverse()) {
    try {
      await cleanUp();
    } catch (failure) {
      failures.push(failure);
    }
  }
  if (failures.length > 0) throw failures[0];
}

afterEach(() => runAll(cleanUps.splice(0)));

export function afterTest(cleanUp: () => unknown) {
  cleanUps.push(cleanUp);
}

/**
 * Sets something up once for all the tests of a `describe`, and cleans it up after the last. The
 * returned object is filled before the first test. No test may change what another one looks at.
 */
export function shared<Fixture extends object>(setUp: () => Promise<Fixture>) {
  const fixture = {} as Fixture;
  let due = [];
  beforeAll(async () => {
    try {
      Object.assign(fixture, await setUp());
    } finally {
      due = cleanUps.splice(0);
      // A clock that the set-up has stopped would otherwise stand still for the first test alone.
      jest.restoreAllMocks();
    }
  });
  afterAll(() => runAll(due));
  return fixture;
}

export function scratchFolder(parent = tmpdir()) {
  const folder = mkdtempSync(join(parent, 'checkout-test-'));
  afterTest(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A folder whose files are never synced to a disk, where the system has room for one. */
export function memoryFolder() {
  const space = existsSync(MEMORY) && statfsSync(MEMORY);
  // A container has only 64 MB there, which two write-ahead logs can fill.
  return scratchFolder(space && space.bavail * space.bsize > 2 ** 30 ? MEMORY : undefined);
}

/** A working directory and an empty database of that profile. */
export async function newPlace(profile = 'SQLite', environment = {}): Promise<Place> {
  const url = profile === 'Postgres' && {
    DATABASE_URL: await createDatabase(process.env.TEST_POSTGRES_URL),
  };
  return { folder: scratchFolder(), environment: { DATABASE: profile, ...url, ...environment } };
}

/**
 * The same for a test that is about neither migrations nor the disk. PostgreSQL's database is a copy of a
 * migrated one, and SQLite's file is in a memory folder.
 */
export async function quickPlace(profile = 'SQLite', environment = {}): Promise<Place> {
  const url = profile === 'Postgres' && { DATABASE_URL: await migratedDatabase() };
  return { folder: memoryFolder(), environment: { DATABASE: profile, ...url, ...environment } };
}

async function migratedDatabase() {
  const { TEST_POSTGRES_URL: server, TEST_POSTGRES_TEMPLATE: template } = process.env;
  const url = await createDatabase(server, template);
  // Its 300 files are quicker to delete before they have reached the disk.
  afterTest(() => queryPostgres(server, `DROP DATABASE ${url.split('/').at(-1)} WITH (FORCE)`));
  return url;
}

export function withSettings(place: Place, environment): Place {
  return { ...place, environment: { ...place.environment, ...environment } };
}

export function databaseFile({ folder }: Place) {
  return join(folder, 'Data/Database/SelfServiceCheckout.db');
}

/** Another program, which runs until it is killed or the test ends. `output` is all it has printed. */
export function startProgram(cwd: string, [program, ...args]: string[], environment = {}) {
  const child = spawn(program, args, { cwd, env: { PATH: process.env.PATH, ...environment } });
  const closed = once(child, 'close');
  const running = {
    output: '',
    closed,
    kill: (signal: NodeJS.Signals = 'SIGKILL') => (child.kill(signal), closed),
  };
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => (running.output += chunk));
  afterTest(() => running.kill());
  return running;
}

/** The built bin, as a process of its own. */
export async function startProcess(place: Place) {
  const service = await ServiceProcess.start(place);
  afterTest(() => service.stop('SIGKILL'));
  return { service, api: new Api(service.url, { key: place.environment?.OPERATOR_KEY }) };
}
