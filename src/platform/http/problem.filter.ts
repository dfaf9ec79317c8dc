import {
  type ArgumentsHost,
  Catch,
  type ExceptionFilter,
  HttpException,
  Inject,
} from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import type { Logger } from 'pino';
import { messageOf } from '../common/operator-error.js';
import { invalidRequest, Refusal } from '../common/refusal.js';
import { SETTINGS, type Settings } from '../config/settings.js';
import { LOGGER } from '../telemetry/logger.js';
import { Metrics } from '../telemetry/metrics.js';
import { MAX_BODY_BYTES, unsupportedMediaType } from './body.js';
import { toErrorReply } from './problem.js';
import { requestFields } from './request-fields.js';

/** Every error leaves through here: one reply format, one log line, one count. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(
    @Inject(SETTINGS) private readonly settings: Settings,
    @Inject(LOGGER) private readonly logger: Logger,
    private readonly metrics: Metrics,
  ) {}

  catch(error: unknown, host: ArgumentsHost): void {
    this.send(error, host.switchToHttp().getResponse<FastifyReply>());
  }

  send(error: unknown, reply: FastifyReply): void {
    const refusal = toRefusal(error, reply.request);
    const { status, headers, body } = toErrorReply(refusal, this.settings.errorFormat);
    this.record(refusal, requestFields(reply.request));
    reply.removeHeader('content-disposition');
    void reply.code(status).headers(headers).header('x-request-id', reply.request.id).send(body);
  }

  /** For bytes that never became a request, and so have no reply object. */
  sendToSocket(refusal: Refusal, socket: Socket): void {
    const { status, headers, body } = toErrorReply(refusal, this.settings.errorFormat);
    this.record(refusal, {});
    socket.write(
      `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nContent-Type: ${headers['content-type']}\r\n` +
        `Content-Length: ${Buffer.byteLength(body)}\r\nConnection: close\r\n\r\n${body}`,
    );
  }

  private record({ code, message, cause }: Refusal, request: object): void {
    this.metrics.refusals.inc({ code });
    const fields = { ...request, code, detail: message };
    // Never the whole cause: a database error carries its query's parameters.
    if (code === 'INTERNAL_ERROR') {
      this.logger.error(
        { ...fields, cause: (cause as Error | undefined)?.stack },
        'request failed',
      );
    } else {
      this.logger.warn({ ...fields, cause: cause && messageOf(cause) }, 'request refused');
    }
  }
}

function toRefusal(error: unknown, request: FastifyRequest): Refusal {
  if (error instanceof Refusal) return error;
  const status = error instanceof HttpException ? error.getStatus() : 500;
  if (status === 404) {
    return new Refusal(
      'NOT_FOUND',
      `There is no route ${request.method} ${request.url.split('?')[0]}.`,
    );
  }
  if (status === 413) {
    return new Refusal('BODY_TOO_LARGE', `The body is above the limit of ${MAX_BODY_BYTES} bytes.`);
  }
  if (status === 415) return unsupportedMediaType();
  if (status < 500) return invalidRequest(messageOf(error));
  return new Refusal(
    'INTERNAL_ERROR',
    'The service failed. Its log has the cause, under this request id.',
    error,
  );
}
