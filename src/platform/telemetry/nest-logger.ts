import { ConsoleLogger, type LogLevel } from '@nestjs/common';
import { format } from 'node:util';
import type { Level, Logger } from 'pino';

const LEVELS: Record<LogLevel, Level> = {
  verbose: 'trace',
  debug: 'debug',
  log: 'info',
  warn: 'warn',
  error: 'error',
  fatal: 'fatal',
};
/** Nest's start-up lines are left out: `serve` logs the start, and explains a failure, in one line. */
const STARTUP_CONTEXTS = ['RoutesResolver', 'RouterExplorer', 'NestApplication'];

/** Sends what `new Logger()` is given to the service's log. ConsoleLogger sorts out the arguments. */
export class NestLogger extends ConsoleLogger {
  constructor(private readonly pino: Logger) {
    super({ logLevels: Object.keys(LEVELS) as LogLevel[] });
  }

  protected override printMessages(
    messages: unknown[],
    context?: string,
    level: LogLevel = 'log',
    _stream?: string,
    stack?: unknown,
    fields?: object,
  ): void {
    if (STARTUP_CONTEXTS.includes(context ?? '')) return;
    for (const message of messages) {
      // Only an error's message and stack are logged: a database error carries its query's parameters.
      const isError = message instanceof Error;
      const line = {
        ...fields,
        context: context || undefined,
        cause: isError ? message.stack : stack,
      };
      this.pino[LEVELS[level]](line, isError ? message.message : format(message));
    }
  }

  protected override printStackTrace(): void {
    // printMessages has put the stack in the log line.
  }
}
