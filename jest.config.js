import { availableParallelism } from 'node:os';

export default {
  roots: ['test'],
  testMatch: ['**/*.spec.ts'],
  testPathIgnorePatterns: ['<rootDir>/test/packaging/'],
  testTimeout: 120_000,
  runtime: './test/support/runtime.js',
  // Jest's sandbox makes each look at a global slow, which tells on the models and simulations.
  sandboxInjectedGlobals: [
    'Array',
    'Infinity',
    'JSON',
    'Map',
    'Math',
    'Number',
    'Object',
    'String',
  ],
  // Jest would leave one core idle. The spare worker runs while a test waits for a time limit.
  maxWorkers: Math.min(availableParallelism() + 1, 4),
  reporters: ['default', './test/support/progress.js'],
  globalSetup: './test/support/start-postgres.js',
  globalTeardown: './test/support/stop-postgres.js',
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transformIgnorePatterns: ['/node_modules/', '<rootDir>/dist/'],
  transform: {
    '\\.m?[jt]s$': [
      '@swc/jest',
      {
        module: { type: 'commonjs' },
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript', decorators: true },
          transform: {
            legacyDecorator: true,
            decoratorMetadata: true,
            useDefineForClassFields: false,
          },
        },
      },
    ],
  },
};
