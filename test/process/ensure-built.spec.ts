import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { scratchFolder } from '../support/scratch.js';

/** Runs the script that precedes `npm start` in a folder with these files. */
function ensureBuilt(files) {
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
    env: { PATH: process.env.PATH },
  });
  return { status, hasRebuilt: existsSync(join(folder, 'rebuilt')) };
}

describe('the script before `npm start`', () => {
  it('rebuilds a SQLite that was compiled for another version of Node', () => {
    expect(
      ensureBuilt({
        'package.json': { scripts: { build: 'exit 0' } },
        'node_modules/better-sqlite3/package.json': {
          name: 'better-sqlite3',
          version: '1.0.0',
          scripts: { install: 'echo > ../../rebuilt' },
        },
        'node_modules/better-sqlite3/index.js': 'throw new Error("using NODE_MODULE_VERSION 127")',
      }),
    ).toEqual({ status: 0, hasRebuilt: true });
  });

  it.each([
    ['builds again after `nest build`, which leaves out the page', {}, true],
    ['leaves a whole build as it is', { 'dist/office/index.html': '' }, false],
  ])('%s', (_, page, hasRebuilt) => {
    const build = { 'tsconfig.json': '', 'dist/src/main.js': '', ...page };
    expect(
      ensureBuilt({ 'package.json': { scripts: { build: 'echo > rebuilt' } }, ...build }),
    ).toEqual({ status: 0, hasRebuilt });
  });
});
