import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { scratchFolder } from '../support/scratch.js';

const STALE_SQLITE = {
  'package.json': { scripts: { build: 'exit 0' } },
  'node_modules/better-sqlite3/package.json': {
    name: 'better-sqlite3',
    version: '1.0.0',
    scripts: { install: 'echo "$CFLAGS" > ../../rebuilt' },
  },
  'node_modules/better-sqlite3/index.js': 'throw new Error("using NODE_MODULE_VERSION 127")',
};

/** Runs the script that precedes `npm start` in a folder with these files. */
function ensureBuilt(files, environment = {}) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  }
  const { status } = spawnSync(process.execPath, [resolve('scripts/ensure-built.js')], {
    cwd: folder,
    env: { PATH: process.env.PATH, ...environment },
  });
  const mark = join(folder, 'rebuilt');
  return {
    status,
    hasRebuilt: existsSync(mark),
    markText: () => readFileSync(mark, 'utf8').trim(),
  };
}

describe('the script before `npm start`', () => {
  it('rebuilds a SQLite that was compiled for another version of Node', () => {
    expect(ensureBuilt(STALE_SQLITE)).toMatchObject({ status: 0, hasRebuilt: true });
  });

  it.each([
    ['quickly', {}, '-O1'],
    ["with the user's own flags", { CFLAGS: '-O3' }, '-O3'],
  ])('compiles SQLite %s', (_, environment, flags) => {
    expect(ensureBuilt(STALE_SQLITE, environment).markText()).toBe(flags);
  });

  it.each([
    ['builds again after `nest build`, which leaves out the page', {}, true],
    ['leaves a whole build as it is', { 'dist/office/index.html': '' }, false],
  ])('%s', (_, page, hasRebuilt) => {
    const build = { 'tsconfig.json': '', 'dist/src/main.js': '', ...page };
    expect(
      ensureBuilt({ 'package.json': { scripts: { build: 'echo > rebuilt' } }, ...build }),
    ).toMatchObject({ status: 0, hasRebuilt });
  });
});
