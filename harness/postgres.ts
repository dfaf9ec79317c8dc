import { type ChildProcess, execFile, execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import {
  chownSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';

/** Debian and Ubuntu keep the server's programs off the PATH, in a folder for each version. */
const DEBIAN_VERSIONS = '/usr/lib/postgresql';

/** The path of a program of the installed PostgreSQL: the first on the PATH, or else Debian's newest. */
export function postgresProgram(name: string): string {
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : [];
  const folder = [
    ...(process.env.PATH ?? '').split(delimiter),
    ...versions
      .sort((a, b) => Number(b) - Number(a))
      .map((version) => join(DEBIAN_VERSIONS, version, 'bin')),
  ].find((candidate) => existsSync(join(candidate, 'postgres')));
  if (folder === undefined) {
    throw new Error(
      'No PostgreSQL server is installed. On Debian or Ubuntu, run `apt-get install postgresql`. ' +
        'Elsewhere, put the folder that has `postgres` and `initdb` on the PATH.',
    );
  }
  // The PATH may have links to only some of the programs.
  return join(dirname(realpathSync(join(folder, 'postgres'))), name);
}

/** PostgreSQL refuses to run as root. */
function unprivilegedUser(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const idOfNobody = (flag: string): number => Number(execFileSync('id', [flag, 'nobody']));
  return { uid: idOfNobody('-u'), gid: idOfNobody('-g') };
}

/** A server of the installed PostgreSQL, on loopback and in a scratch folder. */
export class ScratchPostgres {
  private readonly user = unprivilegedUser();
  private readonly folder = mkdtempSync(join(tmpdir(), 'checkout-postgres-'));
  private port = 0;
  private server: ChildProcess | undefined;

  get url(): string {
    return `postgres://postgres:password@127.0.0.1:${this.port}/postgres`;
  }

  /** After a stop, it starts again with the same port and data. */
  async start(): Promise<this> {
    if (this.port === 0) await this.initialize();
    const settings = [
      `port=${this.port}`,
      'listen_addresses=127.0.0.1',
      'unix_socket_directories=',
      'max_connections=200',
    ];
    const server = (this.server = spawn(
      postgresProgram('postgres'),
      ['-D', 'data', ...settings.flatMap((setting) => ['-c', setting])],
      { ...this.user, cwd: this.folder, stdio: ['ignore', 'ignore', 'pipe'] },
    ));
    const stopWithParent = (): boolean => server.kill('SIGQUIT');
    process.once('exit', stopWithParent);
    server.once('exit', () => process.off('exit', stopWithParent));
    await untilReady(server);
    return this;
  }

  stop(): Promise<void> {
    return this.signal('SIGINT');
  }

  /** Stops without a checkpoint, so that the next start has to recover. */
  crash(): Promise<void> {
    return this.signal('SIGQUIT');
  }

  async remove(): Promise<void> {
    await this.crash();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async initialize(): Promise<void> {
    const passwordFile = join(this.folder, 'password');
    writeFileSync(passwordFile, 'password');
    for (const path of [this.folder, passwordFile])
      if (this.user) chownSync(path, this.user.uid, this.user.gid);
    await promisify(execFile)(
      postgresProgram('initdb'),
      [
        '--pgdata=data',
        '--username=postgres',
        '--auth=password',
        `--pwfile=${passwordFile}`,
        '--encoding=UTF8',
        '--lc-messages=C',
        '--no-sync',
      ],
      { ...this.user, cwd: this.folder },
    );
    this.port = await freePort();
  }

  private async signal(name: NodeJS.Signals): Promise<void> {
    if (this.server?.kill(name)) await once(this.server, 'exit');
  }
}

/** The log is still read afterwards, since a full pipe would stall the server. */
function untilReady(server: ChildProcess): Promise<void> {
  let log = '';
  return new Promise((resolve, reject) => {
    const collect = (chunk: Buffer): void => {
      log += chunk.toString();
      if (!log.includes('ready to accept connections')) return;
      server.stderr!.off('data', collect).resume();
      resolve();
    };
    server.stderr!.on('data', collect);
    server
      .once('error', reject)
      .once('close', () => reject(new Error(`PostgreSQL did not start:\n${log}`)));
  });
}

export async function queryPostgres<Row>(url: string, sql: string): Promise<Row[]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows as Row[];
  } finally {
    await client.end();
  }
}

/** The URL of a new database on that server: an empty one, or a copy of the template. */
export async function createDatabase(serverUrl: string, template = 'template1'): Promise<string> {
  const name = `db_${randomUUID().replaceAll('-', '')}`;
  await queryPostgres(serverUrl, `CREATE DATABASE ${name} TEMPLATE ${template}`);
  return serverUrl.replace(/\w+$/, name);
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Runs a scenario on a scratch server. `newDatabase` gives the settings for an empty database. */
export async function withPostgres<T>(
  scenario: (newDatabase: () => Promise<Record<string, string>>, serverUrl: string) => Promise<T>,
): Promise<T> {
  const server = await new ScratchPostgres().start();
  try {
    return await scenario(
      async () => ({ DATABASE: 'Postgres', DATABASE_URL: await createDatabase(server.url) }),
      server.url,
    );
  } finally {
    await server.remove();
  }
}
