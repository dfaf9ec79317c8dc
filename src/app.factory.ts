import { NestFactory } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { openToServe } from './app.database.js';
import { AppModule } from './app.module.js';
import type { AppOptions } from './app.options.js';
import type { Settings } from './platform/config/settings.js';
import { createServer } from './platform/http/server.js';
import { DotnetTakeoverService } from './stock/dotnet-takeover.service.js';

/** Creates the whole service on its migrated database. It does not listen yet. */
export async function createAppFrom(
  settings: Settings,
  options: AppOptions = {},
): Promise<NestFastifyApplication> {
  // Date reads a time without an offset in the process's zone, and TZ may come from .env.
  process.env.TZ = settings.time.timeZone;
  const dataSource = await openToServe(settings);
  try {
    const app = await createServer((adapter) =>
      NestFactory.create<NestFastifyApplication>(
        AppModule.forRoot(settings, dataSource, options),
        adapter,
        {
          logger: false,
          abortOnError: false,
          bodyParser: false,
        },
      ),
    );
    await app.get(DotnetTakeoverService).takeOver();
    return app;
  } catch (error) {
    await dataSource.destroy();
    throw error;
  }
}
