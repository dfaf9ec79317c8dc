import { readdirSync } from 'node:fs';
import { freePort } from '../../harness/postgres.js';
import { runCommand } from '../../harness/service-process.js';
import { runInProcess } from '../support/commands.js';
import { newPlace, shared, withSettings } from '../support/scratch.js';

const SECRET = 'hunter2';

const books = shared(async () => {
  const place = await newPlace('SQLite');
  await runInProcess(place, 'migrate', 'run');
  const { host } = new URL(process.env.TEST_POSTGRES_URL);
  const closed = `127.0.0.1:${await freePort()}`;
  return { place, fill: (text) => text.replace('HOST', host).replace('CLOSED', closed) };
});

function expectClearError({ status, stdout, stderr }, cause) {
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(cause) });
  expect(stdout + stderr).not.toMatch(new RegExp(`${SECRET}|password@|\\n +at `));
  expect(readdirSync(books.place.folder)).toEqual(['Data']);
}

describe.each([
  ['a wrong password', `postgres://postgres:${SECRET}@HOST/postgres`, /authentication failed/],
  ['a wrong name', 'postgres://postgres:password@HOST/chekout', /"chekout" does not exist/],
  ['a wrong port', `postgres://postgres:${SECRET}@CLOSED/postgres`, /ECONNREFUSED/],
  ['a bare / in its password', `postgres://postgres:${SECRET}/x@HOST/postgres`, /write .* %2F/],
  ['a mistyped scheme', `postgress://postgres:${SECRET}@HOST/postgres`, /like postgres:\/\/USER/],
  ['one slash', `postgres:/postgres:${SECRET}@HOST/postgres`, /like postgres:\/\/USER/],
  ['no colon', `postgres//postgres:${SECRET}@HOST/postgres`, /like postgres:\/\/USER/],
  ['only slashes before it', `//postgres:${SECRET}@HOST/postgres`, /like postgres:\/\/USER/],
  ['no password', 'postgres://postgres@HOST/postgres', /in the URL or as PGPASSWORD/],
  ['no scheme', `checkout:${SECRET}@HOST/postgres`, /like postgres:\/\/USER/],
  ["psql's keywords", `dbname=checkout password=${SECRET}`, /like postgres:\/\/USER/],
])('a URL with %s gets an error without its password', (_, url, cause) => {
  it.each(
    [['start'], ['verify'], ['migrate', 'run'], ['copy', '/nowhere/copy.db']].map((c) => [c]),
  )('from %j', async (command) => {
    const settings = { DATABASE: 'Postgres', DATABASE_URL: books.fill(url) };
    expectClearError(await runInProcess(withSettings(books.place, settings), ...command), cause);
  });

  it('as the target of a copy', async () => {
    expectClearError(await runInProcess(books.place, 'copy', books.fill(url)), cause);
  });
});

describe('a URL in the wrong place gets an error without its password', () => {
  const url = `postgres://checkout:${SECRET}@127.0.0.1/checkout`;

  it.each([
    [[], /unknown command/],
    [['cpy'], /unknown command 'cpy'/],
    [['backup'], /use copy/],
    [['migrate'], /Allowed choices/],
    [['verify'], /too many arguments/],
  ])('after %j', async (command, cause) => {
    expectClearError(await runCommand(books.place, ...command, url), cause);
  });

  it('as an option', async () => {
    const result = await runCommand(books.place, 'copy', 'copy.db', `--to=${url}`);
    expectClearError(result, /unknown option/);
  });

  it.each(['DATABASE_FILE', 'DATABASE'])('as %s', async (name) => {
    const result = await runInProcess(withSettings(books.place, { [name]: url }), 'start');
    expectClearError(result, new RegExp(`${name} \\(environment\\)`));
  });
});
