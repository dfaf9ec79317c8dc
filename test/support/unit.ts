import type { Provider, Type } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { pino } from 'pino';
import { configModuleFor } from '../../src/platform/config/config.module.js';
import { loadSettings } from '../../src/platform/config/settings.js';
import { UnitOfWork } from '../../src/platform/database/unit-of-work.js';
import { LOGGER } from '../../src/platform/telemetry/logger.js';

/** Runs the work at once. Its transaction is only a token, since the repositories are mocks. */
const withoutDatabase = {
  read: async (work) => work('tx'),
  write: async (_machineId, work) => work('tx'),
  writeUnshared: async (_name, work) => work('tx'),
};

function mockOf({ prototype }: Type) {
  const methods = Object.getOwnPropertyNames(prototype).filter((name) => name !== 'constructor');
  return Object.fromEntries(methods.map((name) => [name, jest.fn()]));
}

/**
 * Builds a service in a testing module. Each class that it injects is a mock whose methods are
 * `jest.fn()`, unless `providers` has it. `settings` are written as in the environment.
 */
export async function buildService<Service>(
  type: Type<Service>,
  { providers = [] as Provider[], settings = {} } = {},
) {
  const module = await Test.createTestingModule({
    imports: [configModuleFor(loadSettings(settings, 'no-settings-files'))],
    providers: [
      type,
      { provide: UnitOfWork, useValue: withoutDatabase },
      { provide: LOGGER, useValue: pino({ enabled: false }) },
      ...providers,
    ],
  })
    .useMocker((token) => (typeof token === 'function' ? mockOf(token as Type) : undefined))
    .compile();
  return { service: module.get(type), module };
}
