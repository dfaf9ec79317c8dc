import { readFileSync } from 'node:fs';

/** The one block of code on that page of the manual that has the text. */
export function codeIn(page: string, text: string) {
  const blocks = [...readFileSync(`docs/${page}`, 'utf8').matchAll(/^```\w*\n(.*?)^```/gms)];
  const found = blocks.map(([, code]) => code).filter((code) => code.includes(text));
  if (found.length !== 1) throw new Error(`${page} has ${found.length} blocks with "${text}".`);
  return found[0];
}
