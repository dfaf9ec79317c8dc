import { setTimeout } from 'node:timers/promises';
import { type Logger, pino, stdTimeFunctions } from 'pino';
import sonic from 'sonic-boom';
import type { LogSettings } from '../config/log.config.js';

export const LOGGER = Symbol('LOGGER');

const MAX_UNWRITTEN_BYTES = 4 * 1024 * 1024;
const FLUSH_TIMEOUT_MS = 500;

/** Logs JSON when piped, and readable lines on a terminal. */
export async function createLogger({ level }: LogSettings): Promise<Logger> {
  const readable = process.stdout.isTTY
    ? (await import('pino-pretty')).prettyFactory({ singleLine: true, ignore: 'pid,hostname' })
    : undefined;
  // A slow or unwritable log must not stop sales, so its lines are dropped. pino's own destination would
  // retry them for ever at the exit.
  const output = new sonic.SonicBoom({ fd: 1, maxLength: MAX_UNWRITTEN_BYTES });
  output.on('error', () => undefined);
  const stream = {
    write: (line: string) => output.write(readable?.(line) ?? line),
    flush: (done: () => void) => output.once('drain', done).write(''),
  };
  const logger = pino(
    {
      level,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
    },
    stream,
  );
  let dropped = 0;
  output.on('drop', () => {
    dropped++;
    // After a failure, SonicBoom resumes only when a line fits its buffer, and an empty one always does.
    output.write('');
  });
  output.on('drain', () => {
    if (dropped > 0) logger.error({ dropped }, 'log lines were dropped');
    dropped = 0;
  });
  return logger;
}

/** Waits briefly for the buffered lines to be written. */
export async function flushLog(logger: Logger): Promise<void> {
  await Promise.race([new Promise((done) => logger.flush(done)), setTimeout(FLUSH_TIMEOUT_MS)]);
}
