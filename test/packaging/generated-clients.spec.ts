import { execFile } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { newPlace, scratchFolder, startProcess } from '../support/scratch.js';
import { eventfulDay } from '../support/store.js';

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
];

async function run(program: string, args: string, cwd = '.') {
  const done = await promisify(execFile)(program, args.split(' '), { cwd }).catch((error) => {
    throw new Error(error.message + error.stdout);
  });
  return done.stdout;
}

async function startAndSave(name: string) {
  const { api } = await startProcess(await newPlace());
  const folder = scratchFolder();
  writeFileSync(join(folder, name), JSON.stringify(await api.ok('GET', `/swagger/v1/${name}`)));
  return { url: api.url, folder };
}

/** Builds that program against a client of the folder's swagger.json, and gives what it prints. */
async function runCSharp(program: string, folder: string, args: string) {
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

it("is driven by NSwag's C# client", async () => {
  const { url, folder } = await startAndSave('swagger.json');
  expect(await runCSharp('Drive', folder, url)).toEqual(STORY);
});

it('has closings, transfers and reversals read by the C# client of release 1.1', async () => {
  const { api } = await startProcess(await newPlace());
  const { lane, safe } = await eventfulDay(api);
  const folder = scratchFolder();
  cpSync('test/releases/1.1.0/openapi.json', join(folder, 'swagger.json'));
  const lineOf = async (machine) => {
    const { currencies } = await machine.ok('GET', 'Ledger/Summary');
    return `${(await machine.ledger()).map(({ kind }) => kind)} ${currencies.HUF.closing}`;
  };
  expect(await runCSharp('ReadLedger', folder, `${api.url} shop-1 shop-safe`)).toEqual([
    await lineOf(lane),
    await lineOf(safe),
    'default,shop-1',
  ]);
});

it('is driven by a client made from the 3.0 document, which is valid', async () => {
  const { url, folder } = await startAndSave('swagger-3.0.json');
  const document = join(folder, 'swagger-3.0.json');
  await run('npx', `redocly lint --extends=spec ${document}`);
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
