import { availableParallelism } from 'node:os';

// Nest 12 ships only as ES modules, and Jest cannot load those with Fastify before Node 24.
// So the tests, the source and the packages below are compiled to CommonJS.
const ES_MODULES = ['@nestjs', 'path-to-regexp', 'content-disposition', 'cookie'];

const compiled = {
  testMatch: ['**/*.spec.ts'],
  // Jest's sandbox makes each look at a global slow, and the solvers six times slower than they are.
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
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transformIgnorePatterns: [`/node_modules/(?!.*(${ES_MODULES.join('|')})/)`, '<rootDir>/dist/'],
  transform: {
    '\\.m?[jt]s$': [
      '@swc/jest',
      {
        module: { type: 'commonjs' },
        jsc: {
          target: 'es2022',
          // Without the plugin, `jest.spyOn` cannot replace a function that a module exports.
          experimental: {
            plugins: [['@swc-contrib/mut-cjs-exports', {}]],
            cacheRoot: 'node_modules/.cache/swc',
          },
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

/** Tests that need the build and PostgreSQL. Jest sets those up only if it runs one of them. */
const withService = (displayName, folders) => ({
  ...compiled,
  displayName,
  roots: folders.map((folder) => `test/${folder}`),
  globalSetup: './test/support/start-postgres.js',
  globalTeardown: './test/support/stop-postgres.js',
});

export default {
  // --selectProjects takes every word up to the next flag, so each test script ends in a flag.
  projects: [
    { ...compiled, displayName: 'unit', roots: ['src', 'test/unit'] },
    withService('service', [
      'audit',
      'client',
      'database',
      'http',
      'process',
      'releases',
      'simulations',
    ]),
    withService('browser', ['browser']),
    withService('packaging', ['interop', 'packaging']),
  ],
  testTimeout: 120_000,
  // Jest would leave one core idle, which on two is half of them.
  maxWorkers: Math.min(availableParallelism(), 4),
  reporters: ['default', './test/support/progress.js'],
  collectCoverageFrom: ['src/**/*.ts'],
};
