import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';

export const SWAGGER_PATH = '/swagger/index.html';

const REQUEST_ID = 'X-Request-Id';

export function serveSwagger(app: INestApplication): void {
  SwaggerModule.setup('swagger', app, () => describeApi(app), {
    jsonDocumentUrl: 'swagger/v1/swagger.json',
    raw: ['json'],
    customSiteTitle: 'self-service-checkout',
  });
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
    .addServer('/')
    .addBearerAuth(
      {
        type: 'http',
        bearerFormat: 'key',
        description: 'The operator key or a machine key. Needed only while OPERATOR_KEY is set.',
      },
      'key',
    )
    .addSecurityRequirements('key')
    .addTag('Stock', 'What a machine holds.')
    .addTag('Checkout', 'Paying and giving change.')
    .addTag('Currencies', 'What the service is configured to take.')
    .addTag('Reports', 'The ledger, and what is worked out from it.')
    .addTag('Machines', 'The tills of a fleet.')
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
  addRequestIdToReplies(document);
  return document;
}

function addRequestIdToReplies(document: OpenAPIObject): void {
  const header = { description: 'Names the request in the log.', schema: { type: 'string' } };
  document.components = { ...document.components, headers: { RequestId: header } };
  const operations = Object.values(document.paths).flatMap(({ get, post, put }) => [
    get,
    post,
    put,
  ]);
  for (const reply of operations.flatMap((operation) =>
    Object.values(operation?.responses ?? {}),
  )) {
    if (reply && 'description' in reply) {
      Object.assign(reply, {
        headers: { ...reply.headers, [REQUEST_ID]: { $ref: '#/components/headers/RequestId' } },
      });
    }
  }
}
