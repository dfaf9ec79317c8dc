import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { routesOf } from '../support/routes.js';
import { OPERATOR_KEY } from '../support/scratch.js';
import { drive } from './drive.js';

const document = JSON.parse(readFileSync('openapi.json', 'utf8'));
const operations = Object.entries(document.paths).flatMap(([path, item]) =>
  Object.entries(item).map(([method, operation]) => ({
    ...operation,
    path,
    method: method.toUpperCase(),
  })),
);
const OUR_HEADERS = [
  'Ledger-Sequence',
  'Idempotent-Replayed',
  'X-Request-Id',
  'WWW-Authenticate',
  'Content-Disposition',
];

it('is committed as it is served; after a change, run "npm run openapi"', async () => {
  const { app, api } = await startApp();
  expect(await api.ok('GET', '/swagger/v1/swagger.json')).toEqual(document);
  expect(
    operations.map(({ method, path }) => `${method} ${path.replace(/\{(\w+)\}/, ':$1')}`).sort(),
  ).toEqual(routesOf(app).sort());
});

it('has examples that succeed, from a load onward', async () => {
  const { api } = await startApp();
  const order = [
    'loadStock',
    'quote',
    'checkout',
    'withdrawStock',
    'recountStock',
    'cancelCheckout',
    'payOut',
    'refillStock',
  ];
  for (const { path, requestBody } of order.map((id) =>
    operations.find(({ operationId }) => operationId === id),
  )) {
    const { schema, examples = { only: { value: schema.example } } } =
      requestBody.content['application/json'];
    for (const { value } of Object.values(examples))
      expect([path, (await api.post(path, value)).status]).toEqual([path, 200]);
  }
});

it('generates a client that type-checks without casts', () => {
  const run = (script, args) =>
    spawnSync(process.execPath, [`node_modules/${script}`, ...args.split(' ')], {
      encoding: 'utf8',
    });
  expect(
    run('openapi-typescript/bin/cli.js', 'openapi.json -o test/client/generated/api.d.ts').status,
  ).toBe(0);
  const checked = run(
    'typescript/bin/tsc',
    '--noEmit --strict --skipLibCheck --module nodenext --target es2023 --types node test/client/drive.ts',
  );
  expect(checked).toMatchObject({ status: 0, stdout: '' });
  expect(readFileSync('test/client/drive.ts', 'utf8').replace(/^\/\/.*/gm, '')).not.toMatch(
    /\b(as|any)\b|@ts-/,
  );
});

it('describes every reply that this client gets, errors too', async () => {
  const ajv = addFormats(new Ajv({ strict: false }));
  const { api } = await startApp('InMemory', { OPERATOR_KEY });
  // Closed schemas find a field that lacks its @ApiProperty.
  const components = structuredClone(document.components);
  for (const schema of Object.values(components.schemas))
    if (schema.properties) schema.additionalProperties ??= false;
  const [succeeded, statuses] = [new Set(), new Set()];

  const middleware = {
    async onResponse({ request, response, schemaPath }) {
      const { operationId, responses } = document.paths[schemaPath][request.method.toLowerCase()];
      const { content, headers } = responses[response.status];
      const type = response.headers.get('content-type').split(';')[0];
      const body = await response.clone()[type.endsWith('json') ? 'json' : 'text']();
      ajv.validate({ ...content[type].schema, components }, body);
      expect([operationId, ajv.errors]).toEqual([operationId, null]);
      expect(Object.keys(headers)).toEqual(
        expect.arrayContaining(OUR_HEADERS.filter((name) => response.headers.has(name))),
      );
      statuses.add(response.status);
      if (response.ok) succeeded.add(operationId);
    },
  };
  const result = await drive(api.url, OPERATOR_KEY, middleware, () =>
    setClock(Date.now() + 8 * 86_400_000),
  );

  expect(result).toEqual({
    amounts: [1, 2, 20, 95, 4750, 100],
    kinds: 8,
    exported: true,
    needsHistory: true,
  });
  expect([...succeeded].sort()).toEqual(operations.map(({ operationId }) => operationId).sort());
  expect([...statuses].sort()).toEqual([200, 400, 401, 403, 404, 409, 413, 415, 422]);
});
