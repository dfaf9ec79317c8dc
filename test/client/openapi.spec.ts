import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { readFileSync } from 'node:fs';
import { startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { routesOf } from '../support/routes.js';
import { OPERATOR_KEY, shared } from '../support/scratch.js';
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

describe('openapi.json', () => {
  const service = shared(() => startApp());

  it('is committed as it is served; after a change, run "npm run openapi"', async () => {
    expect(await service.api.ok('GET', '/swagger/v1/swagger.json')).toEqual(document);
  });

  it('has an operation for each route', () => {
    expect(
      operations.map(({ method, path }) => `${method} ${path.replace(/\{(\w+)\}/, ':$1')}`).sort(),
    ).toEqual(routesOf(service.app).sort());
  });

  it('has examples that succeed, from a load onward', async () => {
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
      for (const { value } of Object.values(examples)) await service.api.ok('POST', path, value);
    }
  });
});

describe("the examples of setting up, sent in Swagger UI's way,", () => {
  const run = shared(async () => {
    const { api } = await startApp('InMemory', { OPERATOR_KEY });
    // Swagger UI makes up `true` and "string" for a field without an example.
    const exampleOf = ({ examples, schema }, name) =>
      examples?.[name ?? Object.keys(examples)[0]].value ??
      Object.fromEntries(
        Object.entries(document.components.schemas[schema.$ref.split('/').at(-1)].properties).map(
          ([field, { example, type }]) => [
            field,
            example ?? (type.includes('boolean') || 'string'),
          ],
        ),
      );
    const send = (id, { name, ...filledIn } = {}) => {
      const { method, path, parameters, requestBody } = operations.find(
        ({ operationId }) => operationId === id,
      );
      const example = requestBody && exampleOf(requestBody.content['application/json'], name);
      const url = path.replace(/{.*}/, parameters.find((one) => one.in === 'path')?.schema.example);
      return api.ok(method, url, example && { ...example, ...filledIn });
    };
    for (const id of ['putStore', 'putMachine', 'putLaneStatus']) await send(id);
    return { send, lane: await send('patchMachine'), person: await send('putStaff') };
  });

  it('make a lane that is in use and in order', () => {
    expect(run.lane).toMatchObject({
      name: 'Lane 1',
      retired: false,
      status: { waiting: 0, without: [], cashbox: 'ok' },
    });
  });

  it('make a clerk who can sign in', async () => {
    const { password } = await run.send('issuePassword');
    await run.send('signIn', { name: 'first', password });
    expect((await run.send('signIn')).staff).toEqual({ ...run.person, disabled: false });
  });
});

describe('drive.ts, a program that uses a generated client,', () => {
  it('needs no casts', () => {
    expect(readFileSync('test/client/drive.ts', 'utf8').replace(/^\/\/.*/gm, '')).not.toMatch(
      /\b(as|any)\b|@ts-/,
    );
  });

  describe('when it is run,', () => {
    const run = shared(async () => {
      const { api } = await startApp('InMemory', { OPERATOR_KEY });
      const replies = [];
      const middleware = {
        async onResponse({ request, response, schemaPath }) {
          const { operationId, responses } =
            document.paths[schemaPath][request.method.toLowerCase()];
          const { status, headers } = response;
          const type = headers.get('content-type').split(';')[0];
          const body = await response.clone()[type.endsWith('json') ? 'json' : 'text']();
          replies.push({ operationId, status, headers, type, body, described: responses[status] });
        },
      };
      const waitAWeek = () => setClock(Date.now() + 8 * 86_400_000);
      return { replies, read: await drive(api.url, OPERATOR_KEY, middleware, waitAWeek) };
    });

    it('reads the right values from the typed replies', () => {
      expect(run.read).toEqual({
        quotedFives: 1,
        fivesInStock: 2,
        largestAccepted: 20,
        firstPrice: 95,
        revenue: 4750,
        owed: 100,
        refundable: 4550,
        kinds: 8,
        exported: true,
        needsHistory: true,
      });
    });

    it('succeeds with every operation', () => {
      const idsOf = (list) => new Set(list.map(({ operationId }) => operationId));
      expect(idsOf(run.replies.filter(({ status }) => status === 200))).toEqual(idsOf(operations));
    });

    it('meets each kind of refusal', () => {
      const statuses = new Set(run.replies.map(({ status }) => status));
      expect([...statuses].sort()).toEqual([200, 400, 401, 403, 404, 409, 413, 415, 422]);
    });

    it('gets only bodies that the document describes', () => {
      // Closed schemas find a field that lacks its @ApiProperty.
      const components = structuredClone(document.components);
      for (const schema of Object.values(components.schemas))
        if (schema.properties) schema.additionalProperties ??= false;
      // One schema for the list of all the bodies, since compiling one for each takes seconds.
      const prefixItems = run.replies.map(({ type, described }) => described.content[type].schema);
      const ajv = addFormats(new Ajv({ strict: false, inlineRefs: false }));
      ajv.validate(
        { components, prefixItems },
        run.replies.map(({ body }) => body),
      );
      const faults = (ajv.errors ?? []).map((error) => ({
        operationId: run.replies[error.instancePath.split('/')[1]].operationId,
        ...error,
      }));
      expect(faults).toEqual([]);
    });

    it('gets only headers that the document describes', () => {
      for (const { operationId, headers, described } of run.replies) {
        const missing = OUR_HEADERS.filter((name) => headers.has(name) && !described.headers[name]);
        expect({ operationId, missing }).toEqual({ operationId, missing: [] });
      }
    });
  });
});
