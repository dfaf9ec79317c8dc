import { Test, type TestingModuleBuilder } from '@nestjs/testing';
import type { Place } from '../../harness/service-process.js';
import { openDatabase } from '../../src/app.database.js';
import { createApp } from '../../src/app.factory.js';
import { AppModule } from '../../src/app.module.js';
import { AuditService } from '../../src/back-office/audit/audit.service.js';
import { loadSettings, type Settings } from '../../src/platform/config/settings.js';
import { prepareToServe } from '../../src/platform/database/startup-checks.js';
import { createServer } from '../../src/platform/http/server.js';
import { Api } from './api.js';
import { afterTest, newPlace } from './scratch.js';

export function settingsOf({ folder, environment }: Place) {
  return loadSettings({ LOG_LEVEL: 'silent', ...environment }, folder);
}

async function listen(app, { operatorKey }: Settings) {
  await app.listen(0, '127.0.0.1');
  let closing;
  const close = () => (closing ??= app.close());
  afterTest(close);
  return { app, close, api: new Api(await app.getUrl(), { key: operatorKey }) };
}

/** The whole service in this process, on a loopback port. */
export async function startAt(place: Place) {
  const settings = settingsOf(place);
  return listen(await createApp(settings), settings);
}

export async function startApp(profile = 'InMemory', environment = {}) {
  return startAt(await newPlace(profile, environment));
}

/** The same, with some providers swapped or controllers added. */
export async function startAltered(
  place: Place,
  alter: (builder: TestingModuleBuilder) => TestingModuleBuilder,
  controllers = [],
) {
  const settings = settingsOf(place);
  const dataSource = await openDatabase(settings, (opened) => prepareToServe(opened, true));
  const builder = Test.createTestingModule({
    imports: [AppModule.forRoot(settings, dataSource)],
    controllers,
  });
  const module = await alter(builder).compile();
  const app = await createServer((adapter) =>
    module.createNestApplication(adapter, { bodyParser: false, logger: false }),
  );
  return listen(app, settings);
}

/** What `verify` would find in that machine's books. */
export function faultsOf(app, machine = 'default') {
  return app.get(AuditService).audit(machine, () => {});
}
