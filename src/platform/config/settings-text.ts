import { decodeText } from '../common/text.js';

/** A file in some code page is read as far as it is ASCII, so that accents in comments do no harm. */
export function decodeSettings(bytes: Buffer): string {
  return bytes.includes(0) ? decodeText(bytes) : new TextDecoder().decode(bytes);
}

/** Takes what each line holds besides comments. No code page is guessed at in a value. */
export function checkLegible(lines: string[]): void {
  const at = lines.findIndex((line) => line.includes('\uFFFD'));
  if (at >= 0)
    throw new SyntaxError(`line ${at + 1} has a value that is not UTF-8; save the file as UTF-8`);
}
