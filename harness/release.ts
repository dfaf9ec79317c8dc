import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';

const COMMITS = { '1.1': '7a47713', '1.2': '082991a', '1.3': '98a3267' };

/** What the benchmark compares this build with, and upgrades from. */
export const LAST_RELEASE = '1.3';

/** Builds the service of a release from the git history, once, and returns the command that runs it. */
export function buildRelease(version: keyof typeof COMMITS): string[] {
  const folder = resolve(`node_modules/.cache/release-${version}`);
  if (!existsSync(folder)) {
    const partial = `${folder}.partial`;
    rmSync(partial, { recursive: true, force: true });
    mkdirSync(join(partial, 'dist/office'), { recursive: true });
    const sources = ['package.json', 'tsconfig.json', 'src', 'migrations'];
    const input = execFileSync('git', ['archive', COMMITS[version], ...sources], {
      maxBuffer: 64e6,
    });
    execFileSync('tar', ['-x', '-C', partial], { input });
    execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck', '-p', partial]);
    renameSync(partial, folder);
  }
  return [process.execPath, join(folder, 'dist/src/main.js')];
}
