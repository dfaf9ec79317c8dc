import {
  type ArgumentsHost,
  Catch,
  type ExceptionFilter,
  HttpException,
  Inject,
} from '@nestjs/common';
import type { ConfigType } from '@nestjs/config';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import type { Logger } from 'pino';
import { invalidRequest, AppError, type ErrorCode } from '../common/app-error.js';
import { messageOf } from '../common/operator-error.js';
import { httpConfig } from '../config/http.config.js';
import { LOGGER } from '../telemetry/logger.js';
import { Metrics } from '../telemetry/metrics.js';
import { MAX_BODY_BYTES, unsupportedMediaType } from './body.js';
import { toErrorReply } from './problem.js';
import { requestFields } from './request-fields.js';

/** Every error leaves through here: one reply format, one log line, one count. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(
    @Inject(httpConfig.KEY) private readonly http: ConfigType<typeof httpConfig>,
    @Inject(LOGGER) private readonly logger: Logger,
    private readonly metrics: Metrics,
  ) {}

  catch(error: unknown, host: ArgumentsHost): void {
    this.send(error, host.switchToHttp().getResponse<FastifyReply>());
  }

  send(error: unknown, reply: FastifyReply): void {
    const appError = toAppError(error, reply.request);
    const wantsProblem = /^problem$/i.test(String(reply.request.headers['error-format']));
    const format = wantsProblem ? 'problem' : this.http.errorFormat;
    const { status, headers, body } = toErrorReply(appError, format);
    this.record(appError, requestFields(reply.request));
    reply.removeHeader('content-disposition');
    void reply.code(status).headers(headers).header('x-request-id', reply.request.id).send(body);
  }

  /** For bytes that never became a request, and so have no reply object. */
  sendToSocket(appError: AppError, socket: Socket): void {
    const { status, headers, body } = toErrorReply(appError, this.http.errorFormat);
    this.record(appError, {});
    socket.write(
      `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nContent-Type: ${headers['content-type']}\r\n` +
        `Content-Length: ${Buffer.byteLength(body)}\r\nConnection: close\r\n\r\n${body}`,
    );
  }

  private record({ code, message, cause }: AppError, request: object): void {
    this.metrics.refusals.inc({ code });
    const fields = { ...request, code, detail: message };
    // Never log the whole cause, because a database error carries its query's parameters.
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

const CODE_BY_STATUS: Record<number, ErrorCode> = {
  401: 'UNAUTHORIZED',
  403: 'FORBIDDEN',
  404: 'NOT_FOUND',
  413: 'BODY_TOO_LARGE',
  415: 'UNSUPPORTED_MEDIA_TYPE',
  429: 'TOO_MANY_ATTEMPTS',
  503: 'UNAVAILABLE',
};

function toAppError(error: unknown, request: FastifyRequest): AppError {
  if (error instanceof AppError) return error;
  if (!(error instanceof HttpException)) {
    const message = 'The service failed. Its log has the cause, under this request id.';
    return new AppError('INTERNAL_ERROR', message, { cause: error });
  }
  const status = error.getStatus();
  // Nest wraps the errors of Fastify and its plugins, and keeps each as the cause.
  const isFromFastify = (error.cause as { statusCode?: number } | undefined)?.statusCode === status;
  if (status === 404 && (request.is404 || isFromFastify)) {
    const [path] = request.url.split('?');
    return new AppError('NOT_FOUND', `There is no route ${request.method} ${path}.`);
  }
  if (!isFromFastify) {
    const code = CODE_BY_STATUS[status] ?? (status < 500 ? 'INVALID_REQUEST' : 'INTERNAL_ERROR');
    return new AppError(code, error.message, { status, cause: error });
  }
  if (status === 413) {
    return new AppError(
      'BODY_TOO_LARGE',
      `The body is above the limit of ${MAX_BODY_BYTES} bytes.`,
    );
  }
  return status === 415 ? unsupportedMediaType() : invalidRequest(error.message);
}
