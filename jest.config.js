import { availableParallelism } from 'node:os';

// Nest 12 ships only as ES modules, and Jest cannot load those with Fastify before Node 24.
// So the tests, and the packages below, are compiled to CommonJS.
const ES_MODULES = ['@nestjs', 'path-to-regexp', 'content-disposition', 'cookie'];

export default {
  roots: ['test'],
  testMatch: ['**/*.spec.ts'],
  testTimeout: 120_000,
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
  // Jest would leave one core idle, which on two is half of them.
  maxWorkers: Math.min(availableParallelism(), 4),
  reporters: ['default', './test/support/progress.js'],
  globalSetup: './test/support/start-postgres.js',
  globalTeardown: './test/support/stop-postgres.js',
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transformIgnorePatterns: [
    `/node_modules/(?!.*(${ES_MODULES.join('|')})/)`,
    '/dist/harness/',
    '/dist/src/',
  ],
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
