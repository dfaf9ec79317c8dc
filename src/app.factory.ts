import { NestFactory } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { openToServe } from './app.database.js';
import { AppModule } from './app.module.js';
import type { Settings } from './platform/config/settings.js';
import { createServer } from './platform/http/server.js';
import { DotnetTakeoverService } from './stock/dotnet-takeover.service.js';

/** Creates the whole service on its migrated database. It does not listen yet. */
export async function createApp(settings: Settings): Promise<NestFastifyApplication> {
  const dataSource = await openToServe(settings);
  const app = await createServer((adapter) =>
    NestFactory.create<NestFastifyApplication>(AppModule.forRoot(settings, dataSource), adapter, {
      logger: false,
      abortOnError: false,
      bodyParser: false,
    }),
  );
  await app.get(DotnetTakeoverService).takeOver();
  return app;
}
