import { isUtf8 } from 'node:buffer';

const BYTE_ORDER_MARK = '\uFEFF';

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Throws on anything else. */
export function decodeText(bytes: Buffer): string {
  const text = decode(bytes);
  if (text === undefined || text.includes('\0')) {
    throw new SyntaxError('it is not UTF-8 or UTF-16 text');
  }
  return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
}

function decode(bytes: Buffer): string | undefined {
  // JSON and settings open with an ASCII character, whose zero byte shows unmarked UTF-16.
  const littleEndian = (bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0;
  const bigEndian = (bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0;
  if (!littleEndian && !bigEndian) return isUtf8(bytes) ? bytes.toString() : undefined;
  if (bytes.length % 2 === 1) return undefined;
  return (littleEndian ? bytes : Buffer.from(bytes).swap16()).toString('utf16le');
}

/** Decodes leniently, so that a legacy code page does no harm if its accents are only in comments. */
export function decodeSettings(bytes: Buffer): string {
  return bytes.includes(0) ? decodeText(bytes) : new TextDecoder().decode(bytes);
}

/** Refuses a value that is not UTF-8, and guesses no code page. `lines` must have no comments. */
export function rejectUndecodable(lines: string[]): void {
  const index = lines.findIndex((line) => line.includes('\uFFFD'));
  if (index >= 0)
    throw new SyntaxError(
      `line ${index + 1} has a value that is not UTF-8; save the file as UTF-8`,
    );
}
