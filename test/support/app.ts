import { Test, type TestingModuleBuilder } from '@nestjs/testing';
import type { Place } from '../../harness/service-process.js';
import { openToServe } from '../../src/app.database.js';
import { createAppFrom } from '../../src/app.factory.js';
import { AppModule } from '../../src/app.module.js';
import type { AppOptions } from '../../src/app.options.js';
import { AuditService } from '../../src/back-office/audit/audit.service.js';
import { loadSettings, type Settings } from '../../src/platform/config/settings.js';
import { createServer } from '../../src/platform/http/server.js';
import { Api } from './api.js';
import { afterTest, quickPlace, shared } from './scratch.js';
import { openStore } from './store.js';

export function settingsOf({ folder, environment }: Place) {
  return loadSettings({ LOG_LEVEL: 'silent', ...environment }, folder);
}

async function listen(app, { access }: Settings) {
  await app.listen(0, '127.0.0.1');
  let closing;
  const close = () => (closing ??= app.close());
  afterTest(close);
  return { app, close, api: new Api(await app.getUrl(), { key: access.operatorKey }) };
}

/** The whole service in this process, on a loopback port. */
export async function startAt(place: Place, options?: AppOptions) {
  const settings = settingsOf(place);
  return listen(await createAppFrom(settings, options), settings);
}

export async function startApp(profile = 'InMemory', environment = {}) {
  return startAt(await quickPlace(profile, environment));
}

/** One service for all the tests of a `describe`. A test that books takes a lane or a store of its own. */
export function sharedApp(profile = 'InMemory', environment = {}) {
  afterEach(() => jest.restoreAllMocks());
  return shared(async () => {
    const { app, api } = await startApp(profile, environment);
    let made = 0;
    const newLane = (settings = {}) => api.newMachine(`lane-${++made}`, settings);
    /** The id of a store without machines. */
    const newStore = async (settings = {}) =>
      (await api.ok('PUT', `Stores/store-${++made}`, settings)).id;
    /** A store with a safe and lanes. */
    const newShop = async (settings = {}) => {
      const store = `shop${++made}`;
      return { store, ...(await openStore(api, store, settings)) };
    };
    return { app, api, newLane, newStore, newShop };
  });
}

/** The whole service, with some providers swapped or controllers added. */
export async function startAltered(
  place: Place,
  alter: (builder: TestingModuleBuilder) => TestingModuleBuilder,
  controllers = [],
) {
  const settings = settingsOf(place);
  const dataSource = await openToServe(settings);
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
