import { execFile } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import type { Place } from '../../harness/service-process.js';
import { scratchFolder } from './scratch.js';

/** The one block of code on that page of the manual that has the text. */
export function codeIn(page: string, text: string) {
  const blocks = [...readFileSync(`docs/${page}`, 'utf8').matchAll(/^```\w*\n(.*?)^```/gms)];
  const found = blocks.map(([, code]) => code).filter((code) => code.includes(text));
  if (found.length !== 1) throw new Error(`${page} has ${found.length} blocks with "${text}".`);
  return found[0];
}

/** Runs a block in the place's folder, with the built bin on the PATH, and gives its standard output. */
export async function runInShell(place: Place, code: string) {
  const bin = scratchFolder();
  symlinkSync(resolve('dist/src/main.js'), join(bin, 'self-service-checkout'));
  const env = { ...place.environment, PATH: `${bin}:${process.env.PATH}` };
  return (await promisify(execFile)('bash', ['-ec', code], { cwd: place.folder, env })).stdout;
}
