import { Inject, Injectable } from '@nestjs/common';
import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Socket } from 'node:net';
import { Readable } from 'node:stream';
import type { Logger } from 'pino';
import { messageOf } from '../common/operator-error.js';
import { LOGGER } from '../telemetry/logger.js';
import { requestFields } from './request-fields.js';
import { realSocketOf } from './socket.js';

/**
 * Resets the connection of a streamed reply that cannot be finished. A proxy that speaks HTTP/1.0, as
 * nginx does by default, takes an ordinary close for the end of a whole reply.
 */
@Injectable()
export class StreamedReplies {
  private readonly streaming = new Set<Socket>();

  constructor(@Inject(LOGGER) private readonly logger: Logger) {}

  attach(fastify: FastifyInstance): void {
    fastify.addHook('onSend', (_request, reply, payload, done) => {
      if (payload instanceof Readable) this.watch(payload, reply);
      done();
    });
  }

  /** Resets every streamed reply, before the process exits. */
  breakOff(): void {
    for (const socket of this.streaming) socket.resetAndDestroy();
  }

  private watch(stream: Readable, { raw, request }: FastifyReply): void {
    const socket = realSocketOf(request.raw);
    if (!socket) return;
    // Fastify, Nest and the pipe also listen to the reply, and Node warns of a leak above ten listeners.
    raw.setMaxListeners(16);
    const reset = (cause: string): void => {
      if (socket.destroyed) return;
      socket.resetAndDestroy();
      // Once the reply has begun, a failure no longer reaches the error filter and its log line.
      this.logger.error({ ...requestFields(request), cause }, 'reply broken off');
    };
    // A pipelined reply is watched only from its turn, when it gets the socket.
    const begin = (): void => {
      this.streaming.add(socket);
      raw.once('timeout', () => reset('The client has stopped reading.'));
      raw.once('close', () => this.streaming.delete(socket));
    };
    if (!raw.socket) raw.once('socket', begin);
    else if (!socket.destroyed) begin();
    stream.once('error', (error) => reset(messageOf(error.cause ?? error)));
  }
}
