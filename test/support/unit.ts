import type { Provider, Type } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { pino } from 'pino';
import { MoneyModule } from '../../src/money/money.module.js';
import { configModuleFor } from '../../src/platform/config/config.module.js';
import { loadSettings } from '../../src/platform/config/settings.js';
import { UnitOfWork } from '../../src/platform/database/unit-of-work.js';
import { LOGGER } from '../../src/platform/telemetry/logger.js';

/** Runs the work at once. Its transaction is only a token, since the repositories are mocks. */
function mockUnitOfWork() {
  const run = async (...args) => args.at(-1)('tx');
  return { read: jest.fn(run), write: jest.fn(run), writeUnshared: jest.fn(run) };
}

function mockOf({ prototype }: Type) {
  const methods = Object.getOwnPropertyNames(prototype).filter((name) => name !== 'constructor');
  return Object.fromEntries(methods.map((name) => [name, jest.fn()]));
}

/**
 * Builds a service or a controller in a testing module. MoneyModule is real. Any other class that it
 * injects is a mock whose methods are `jest.fn()`, unless `providers` has it. `settings` are written as
 * in the environment.
 */
export async function buildService<Service>(
  type: Type<Service>,
  { providers = [] as Provider[], settings = {} } = {},
) {
  const module = await Test.createTestingModule({
    imports: [configModuleFor(loadSettings(settings, 'no-settings-files')), MoneyModule],
    providers: [
      type,
      { provide: UnitOfWork, useValue: mockUnitOfWork() },
      { provide: LOGGER, useValue: pino({ enabled: false }) },
      ...providers,
    ],
  })
    .useMocker((token) => (typeof token === 'function' ? mockOf(token as Type) : undefined))
    .compile();
  return { service: module.get(type), module };
}
