import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { type AddressInfo, isIPv6 } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import type { Logger } from 'pino';
import { createAppFrom } from '../app.factory.js';
import type { AppOptions } from '../app.options.js';
import { toCurrenciesDto } from '../money/currencies.dto.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { messageOf, OperatorError } from '../platform/common/operator-error.js';
import type { HttpSettings } from '../platform/config/http.config.js';
import { loadSettings } from '../platform/config/settings.js';
import { OFFICE_PATH } from '../platform/http/office-page.js';
import { SWAGGER_PATH } from '../platform/http/openapi.js';
import { StreamedReplies } from '../platform/http/streamed-replies.js';
import { flushLog, LOGGER } from '../platform/telemetry/logger.js';
import { exitWith } from './exit.js';
import { keepHeapSmall } from './heap.js';

/** Longer than any wait for the database, so that a shutdown cuts off only stalled clients. */
const SHUTDOWN_DEADLINE_MS = 5500;
const PARENT_CHECK_MS = 100;

/** Serves until a signal ends the process. If it cannot start, it prints the cause and exits with 1. */
export async function serve(options: AppOptions = {}): Promise<void> {
  await start(options).catch(exitWith);
}

async function start(options: AppOptions): Promise<void> {
  keepHeapSmall();
  // With pretenuring, V8 puts a scrape's short-lived objects in the old heap, and the resulting full
  // collections hold up the checkouts.
  setFlagsFromString('--no-allocation-site-pretenuring');
  const settings = loadSettings();
  const app = await (await createAppFrom(settings, options)).init();
  const logger = app.get<Logger>(LOGGER);
  const url = await listen(app, settings.http);

  let stopping: Promise<never> | undefined;
  onStopRequest(() => void (stopping ??= stop(app, logger)));
  // The log shows how the amounts were read, since "1.000" means a thousand in many countries.
  const { roundingStep, currencies } = toCurrenciesDto(app.get(CurrenciesService));
  const rates = Object.fromEntries(currencies.map(({ code, rate }) => [code, rate]));
  logger.info(
    {
      profile: settings.profile,
      solver: options.changeSolver?.name ?? settings.money.solver,
      timeZone: settings.time.timeZone,
      roundingStep,
      rates,
      swagger: url + SWAGGER_PATH,
      office: url + OFFICE_PATH,
    },
    `listening on ${url}`,
  );
  for (const warning of settings.warnings) logger.warn(warning);
}

async function listen(app: NestFastifyApplication, { host, port }: HttpSettings): Promise<string> {
  try {
    await app.listen(port, host);
  } catch (error) {
    await app.close();
    const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const reason = taken
      ? 'the port is in use. Stop what holds it, or set PORT.'
      : messageOf(error);
    throw new OperatorError(`Cannot listen on ${host}:${port}: ${reason}`);
  }
  const bound = app.getHttpServer().address() as AddressInfo;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${bound.port}`;
}

function onStopRequest(listener: () => void): void {
  process.on('SIGTERM', listener).on('SIGINT', listener);
  // `npm start` passes a signal only to its shell, which may die without passing it on.
  const { npm_package_name: name, npm_lifecycle_event: script } = process.env;
  if (name !== 'self-service-checkout' || script !== 'start') return;
  const shell = process.ppid;
  setInterval(() => process.ppid !== shell && listener(), PARENT_CHECK_MS);
}

async function stop(app: NestFastifyApplication, logger: Logger): Promise<never> {
  logger.info('stopping');
  const streams = app.get(StreamedReplies);
  const drained = await Promise.race([
    app.close().then(() => true),
    setTimeout(SHUTDOWN_DEADLINE_MS, false),
  ]);
  if (!drained) {
    logger.warn('closing the connections that are still open');
    streams.breakOff();
  }
  await flushLog(logger);
  process.exit(0);
}
