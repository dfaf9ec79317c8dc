import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import ts from 'typescript-eslint';

// A folder of src/ may import only the folders before it.
const LAYERS = [
  'platform/common',
  'platform/config',
  'platform/telemetry',
  'platform/database',
  'platform/formats',
  'platform/http',
  'platform/events',
  'money',
  'rates',
  'machines',
  'ledger',
  'stock',
  'checkout',
  'differences',
  'closings',
  'feed',
  'access',
  'fleet',
  'back-office/audit',
  'back-office/float-plan',
  'back-office/change-order',
  'back-office/overview',
  'back-office/monitoring',
];

const namesAfter = (index) => LAYERS.slice(index + 1).map((layer) => layer.split('/').at(-1));

const importDirection = LAYERS.map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        paths: [{ name: '@nestjs/common', importNames: ['forwardRef'] }],
        patterns: [
          {
            regex: `^(\\.\\./)+(platform/|back-office/)?(${[...namesAfter(index), 'cli'].join('|')})/|/app\\.`,
            message: `${layer}/ may import only: ${LAYERS.slice(0, index).join(', ')}.`,
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist', 'coverage', 'test/client/generated', 'office/src/api/schema.d.ts'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ['**/*.js'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', fetch: 'readonly' } },
  },
  {
    files: ['{src,migrations,examples,harness,bench}/**/*.ts', 'office/**/*.{ts,tsx}'],
    ignores: ['**/*.spec.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  { files: ['office/src/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['office/src/**/*.tsx'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'JSXText[value=/[A-Za-z]/], JSXAttribute[name.name=/^(aria-label|label|title|hint|action|placeholder)$/] > Literal',
          message: "Put it in this folder's messages.ts, in both languages.",
        },
      ],
    },
  },
  importDirection,
  {
    files: ['**/*.spec.ts', 'test/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          name: '@jest/globals',
          importNames: ['jest'],
          message: 'Use the global: SWC hoists `jest.mock` only from that.',
        },
      ],
    },
  },
  {
    files: ['src/**/*.{service,repository,entity}.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '/http/',
              message: 'Only controllers, with their DTOs, pipes and guards, know of HTTP.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['harness/device/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: '^\\.\\./(?!\\.\\./examples/)' }] }],
    },
  },
  {
    files: ['examples/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(?!node:|\\./)', message: 'An example is copied by itself.' }] },
      ],
    },
  },
);
