import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { AppError } from '../common/app-error.js';

const ENDED = new AppError('UNAVAILABLE', 'The client has hung up.');

/** A signal for a long read: once its reply has left or its client has hung up, it stops and frees its place. */
export const RequestEnded = createParamDecorator(
  (_: unknown, context: ExecutionContext): AbortSignal => {
    const { raw } = context.switchToHttp().getResponse<FastifyReply>();
    const { socket } = raw.req;
    const ended = new AbortController();
    const end = (): void => {
      socket.off('close', end);
      ended.abort(ENDED);
    };
    if (socket.destroyed) end();
    // A pipelined reply never closes if its connection does before its turn.
    else if (!raw.socket) socket.once('close', end);
    raw.once('close', end);
    return ended.signal;
  },
);
