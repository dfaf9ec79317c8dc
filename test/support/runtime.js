import { AsyncLocalStorage } from 'node:async_hooks';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import JestRuntime from 'jest-runtime';

const ROOT = resolve(import.meta.dirname, '../..');

/** The built-ins that a test must share with the service, to spy on them or to compare their types. */
const SHARED_GLOBALS = [
  'Array',
  'Boolean',
  'Date',
  'Error',
  'Intl',
  'Map',
  'Number',
  'Object',
  'Reflect',
  'Set',
  'String',
];

// Jest keeps the running test in an AsyncLocalStorage, which before Node 24 slows every promise. These
// tests run one after another, so a plain value can say which test a stray error belongs to.
const { run } = AsyncLocalStorage.prototype;
AsyncLocalStorage.prototype.run = function (store, callback, ...args) {
  const isJests = 'test' in Object(store);
  if (!isJests) return run.call(this, store, callback, ...args);
  const outer = this.getStore();
  this.getStore = () => store;
  return callback(...args).finally(() => (this.getStore = () => outer));
};

/**
 * Lets Node itself load the packages, and the service from dist/, once for each worker. Jest would load
 * Nest and TypeORM anew for every file, into a sandbox that slows them down. So `jest.spyOn` works on
 * these modules' objects, but `jest.mock` does not replace them.
 */
export default class Runtime extends JestRuntime {
  constructor(config, environment, ...rest) {
    super(config, environment, ...rest);
    for (const name of SHARED_GLOBALS) environment.global[name] = globalThis[name];
  }

  requireModuleOrMock(from, name) {
    const require = createRequire(from);
    if (name.startsWith('.')) {
      const path = relative(ROOT, resolve(dirname(from), name));
      if (/^(src|migrations)\b/.test(path)) return require(join(ROOT, 'dist', path));
    } else if (!isBuiltin(name) && name !== '@jest/globals') {
      return require(name);
    }
    return super.requireModuleOrMock(from, name);
  }
}
