import { execFile } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { newPlace, scratchFolder, shared, startProcess } from '../support/scratch.js';
import { eventfulDay } from '../support/store.js';
import { dayWithLateSales } from '../support/late-sales.js';

const NSWAG = resolve('node_modules/nswag/bin/binaries/Win');
const STORY = [
  'change 2',
  'refusal CHANGE_UNAVAILABLE',
  'owed 100',
  'kinds load,sale,correction,settlement,cancel,payout,withdrawal,recount',
  'figures 300 5 -1 2',
  'export 11',
  'late 400 60',
  'status 2 200 full',
  'quote 1 -1',
  'receipt 400 99 301 R-2 r-1 99',
  'receipts 6',
];

async function run(program: string, args: string, cwd = '.') {
  const done = await promisify(execFile)(program, args.split(' '), { cwd }).catch((error) => {
    throw new Error(error.message + error.stdout);
  });
  return done.stdout;
}

/** Starts the service, and saves the OpenAPI file that it serves under that name. */
async function startAndSave(name: string) {
  const { api } = await startProcess(await newPlace());
  const document = join(scratchFolder(), name);
  writeFileSync(document, JSON.stringify(await api.ok('GET', `/swagger/v1/${name}`)));
  return { url: api.url, document };
}

/** Builds that program against a client of that OpenAPI file, and gives what it prints. */
async function runCSharp(program: string, document: string, args: string) {
  const folder = scratchFolder();
  cpSync(document, join(folder, 'swagger.json'));
  cpSync(`test/client/${program}.cs`, join(folder, `${program}.cs`));
  cpSync(join(NSWAG, 'Newtonsoft.Json.dll'), join(folder, 'Newtonsoft.Json.dll'));
  const options =
    '/input:swagger.json /output:Client.cs /namespace:Checkout /generateOptionalParameters:true';
  await run('mono', `${NSWAG}/NSwag.exe openapi2csclient ${options}`, folder);
  const libraries =
    'Newtonsoft.Json.dll,System.Net.Http,System.Runtime.Serialization,System.ComponentModel.DataAnnotations';
  await run('mcs', `-langversion:latest -r:${libraries} ${program}.cs Client.cs`, folder);
  return (await run('mono', `${program}.exe ${args}`, folder)).trim().split('\n');
}

it("drive.ts type-checks against openapi-typescript's client", async () => {
  await run('npx', 'openapi-typescript openapi.json -o test/client/generated/api.d.ts');
  const options =
    '--strict --skipLibCheck --module nodenext --target es2023 --lib es2023 --types node';
  expect(await run('npx', `tsc --noEmit ${options} test/client/drive.ts`)).toBe('');
});

describe("NSwag's C# client", () => {
  it('drives a machine through every kind of booking', async () => {
    const { url, document } = await startAndSave('swagger.json');
    expect(await runCSharp('Drive', document, url)).toEqual(STORY);
  });

  it('of release 1.1 reads ledgers with closings, transfers and reversals', async () => {
    const { api } = await startProcess(await newPlace());
    const { lane, safe } = await eventfulDay(api);
    const lineOf = async (machine) => {
      const { currencies } = await machine.ok('GET', 'Ledger/Summary');
      return `${(await machine.ledger()).map(({ kind }) => kind)} ${currencies.HUF.closing}`;
    };
    const document = 'test/releases/1.1.0/openapi.json';
    expect(await runCSharp('ReadLedger', document, `${api.url} shop-1 shop-safe`)).toEqual([
      await lineOf(lane),
      await lineOf(safe),
      'default,shop-1',
    ]);
  });

  describe.each(['1.2.0', '1.3.0'])('of release %s', (version) => {
    const read = shared(async () => {
      const { api } = await startProcess(await newPlace());
      const lane = await dayWithLateSales(api);
      const document = `test/releases/${version}/openapi.json`;
      return {
        entries: await lane.ledger(),
        closings: (await lane.ok('GET', 'Closings')).closings,
        lines: await runCSharp('ReadBooks', document, `${api.url} late-1`),
      };
    });
    const printedAs = (kind) =>
      read.lines
        .filter((line) => line.startsWith(`${kind} `))
        .map((line) => line.split(' ').slice(1));

    it('reads a ledger with late sales, receipts and a refund', () => {
      expect(printedAs('entry')).toEqual(
        read.entries.map(({ sequence, kind, at, sale, owed, implied }) =>
          [sequence, kind, Date.parse(at), sale?.price ?? '-', owed, implied].map(String),
        ),
      );
    });

    it('reads closings that have days, discrepancy rates, a handover and refunds', () => {
      const expected = read.closings.map(({ number, day, sales, currencies, discrepancy, seal }) =>
        [number, day, sales, currencies.HUF.revenue, discrepancy, seal].map(String),
      );
      expect(printedAs('listed')).toEqual(expected);
      expect(printedAs('closing')).toEqual(expected);
    });

    it('reads the open period, which has a late sale', () => {
      expect(printedAs('open')).toEqual([['1', '200']]);
    });
  });
});

it.each(['swagger-3.0.json', 'swagger-3.0-inline.json'])(
  '%s is valid OpenAPI 3.0',
  async (name) => {
    const { document } = await startAndSave(name);
    await run('npx', `redocly lint --extends=spec ${document}`);
  },
);

it('has a 3.0 document whose Holdings refer to no other schema', async () => {
  const { document } = await startAndSave('swagger-3.0-inline.json');
  const { Holdings, Pieces } = JSON.parse(readFileSync(document, 'utf8')).components.schemas;
  expect(Holdings.additionalProperties).toEqual(Pieces);
});

it('is driven by a client made from the 3.0 document', async () => {
  const { url, document } = await startAndSave('swagger-3.0.json');
  // By its path, since Redocly also installs a bin named openapi.
  await run(
    process.execPath,
    `node_modules/openapi-typescript-codegen/bin/index.js -i ${document} -o test/client/generated/3.0 --useOptions --useUnionTypes`,
  );
  await run(
    'npx',
    'tsc --noEmit --strict --skipLibCheck --module preserve --target es2023 --types node test/client/drive-3.0.ts',
  );
  const { drive } = await import('../client/drive-3.0.js');
  expect(await drive(url)).toEqual(STORY);
});
