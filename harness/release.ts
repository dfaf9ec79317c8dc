import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';

const COMMIT_OF_1_1 = '7a47713';

/** Builds the service of release 1.1 from the git history, once, and gives the command that runs it. */
export function release11(): string[] {
  const folder = resolve('node_modules/.cache/release-1.1');
  if (!existsSync(folder)) {
    const partial = `${folder}.partial`;
    rmSync(partial, { recursive: true, force: true });
    mkdirSync(join(partial, 'dist/office'), { recursive: true });
    const sources = ['package.json', 'tsconfig.json', 'src', 'migrations'];
    const input = execFileSync('git', ['archive', COMMIT_OF_1_1, ...sources], { maxBuffer: 64e6 });
    execFileSync('tar', ['-x', '-C', partial], { input });
    execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck', '-p', partial]);
    renameSync(partial, folder);
  }
  return [process.execPath, join(folder, 'dist/src/main.js')];
}
