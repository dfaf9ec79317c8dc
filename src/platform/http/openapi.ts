import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, getSchemaPath, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import type { FastifyInstance } from 'fastify';
import { describeAccess, type AccessRule } from './access.decorator.js';
import { simplifySchemas, toOpenApi30, withInlinePieces } from './openapi-dialects.js';

export const SWAGGER_PATH = '/swagger/index.html';

type Operation = NonNullable<OpenAPIObject['paths'][string]['get']>;

const REQUEST_ID = 'X-Request-Id';

const PIECES = {
  type: 'object',
  description:
    'From denomination, in major units, to count. A count may be 0 in a recount, a capacity and what a device reports.',
  additionalProperties: { type: 'integer', minimum: 0 },
};
const HOLDINGS = {
  type: 'object',
  description: 'From currency code to pieces.',
  additionalProperties: { $ref: getSchemaPath('Pieces') },
};

export function serveSwagger(app: INestApplication): void {
  let document: OpenAPIObject | undefined;
  const describe = (): OpenAPIObject => (document ??= describeApi(app));
  // Every address is relative, so that a proxy can serve all this under a path of its own.
  SwaggerModule.setup('swagger', app, describe, {
    jsonDocumentUrl: 'swagger/v1/swagger.json',
    raw: ['json'],
    customSiteTitle: 'self-service-checkout',
    swaggerOptions: { spec: null, url: 'v1/swagger.json', validatorUrl: null },
    customJsStr: `if (/swagger$/i.test(location.pathname)) history.replaceState(null, '', location.pathname + '/' + location.hash);`,
  });
  const fastify = app.getHttpAdapter().getInstance() as FastifyInstance;
  fastify.get('/swagger/v1/swagger-3.0.json', () => toOpenApi30(describe()));
  fastify.get('/swagger/v1/swagger-3.0-inline.json', () =>
    withInlinePieces(toOpenApi30(describe())),
  );
  fastify.get('/', (_request, reply) => reply.redirect(`.${SWAGGER_PATH}`));
}

export function describeApi(app: INestApplication): OpenAPIObject {
  const head = new DocumentBuilder()
    .setOpenAPIVersion('3.1.0')
    .setTitle('self-service-checkout')
    .setDescription(
      'Keeps the cash of self-checkout machines. To try it, load stock with `POST /api/v1/Stock`, ' +
        'then pay with `POST /api/v1/Checkout`. Amounts are in major units.',
    )
    .setVersion('1')
    .addServer('../..')
    .addBearerAuth(
      {
        type: 'http',
        bearerFormat: 'key',
        description:
          "The operator key, a machine's or an auditor's key, or a person's token. Needed only while OPERATOR_KEY is set.",
      },
      'key',
    )
    .addSecurityRequirements('key')
    .addTag('Stock', 'What a machine holds.')
    .addTag('Checkout', 'Paying and giving change.')
    .addTag('Receipts', "Payments and refunds, by the POS's numbers.")
    .addTag('Differences', 'What customers are owed after a jam.')
    .addTag('Currencies', 'What the service is configured to take.')
    .addTag('Reports', 'The ledger, and what is worked out from it.')
    .addTag('Machines', 'The tills of a fleet.')
    .addTag('Closings', 'The numbered, sealed record of a day.')
    .addTag('Stores', 'Lanes that belong together, and their safe.')
    .addTag('Staff', 'People, their sessions, and who changed what.')
    .addTag('Monitoring', 'Health and metrics.')
    .addGlobalParameters({
      name: REQUEST_ID,
      in: 'header',
      required: false,
      description:
        'Names the request in the log: 1 to 128 visible ASCII characters. Else one is made.',
      schema: { type: 'string' },
    })
    .build();
  Object.assign(head.info, { license: { name: 'UNLICENSED', identifier: 'UNLICENSED' } });
  const document = SwaggerModule.createDocument(app, head, {
    operationIdFactory: (_controller, handler) => handler,
  });
  const operations = Object.values(document.paths)
    .flatMap(({ get, post, put, patch }) => [get, post, put, patch])
    .filter((operation) => operation !== undefined);
  for (const operation of operations) {
    const rule = (operation as { 'x-access'?: AccessRule })['x-access'];
    operation.description = describeAccess(rule);
    if (rule?.who.includes('anyone')) operation.security = [];
  }
  addRequestIdToReplies(document, operations);
  Object.assign(document.components!.schemas!, { Pieces: PIECES, Holdings: HOLDINGS });
  return simplifySchemas(document);
}

function addRequestIdToReplies(document: OpenAPIObject, operations: Operation[]): void {
  const header = { description: 'Names the request in the log.', schema: { type: 'string' } };
  document.components = { ...document.components, headers: { RequestId: header } };
  for (const reply of operations.flatMap((operation) => Object.values(operation.responses))) {
    if (reply && 'description' in reply) {
      Object.assign(reply, {
        headers: { ...reply.headers, [REQUEST_ID]: { $ref: '#/components/headers/RequestId' } },
      });
    }
  }
}
