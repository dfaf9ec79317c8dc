import {
  createParamDecorator,
  type ExecutionContext,
  Injectable,
  type PipeTransform,
} from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { ServerResponse } from 'node:http';
import { AppError } from '../common/app-error.js';
import type { LongRead } from '../database/long-read.js';
import { UnitOfWork } from '../database/unit-of-work.js';
import { realSocketOf } from './socket.js';

const ENDED = new AppError('UNAVAILABLE', 'The client has hung up.');

const RawReply = createParamDecorator(
  (_: unknown, context: ExecutionContext): ServerResponse =>
    context.switchToHttp().getResponse<FastifyReply>().raw,
);

function endOf(raw: ServerResponse): AbortSignal {
  const { socket } = raw.req;
  const ended = new AbortController();
  const end = (): void => {
    socket.off('close', end);
    ended.abort(ENDED);
  };
  if (socket.destroyed) end();
  // A pipelined reply gets no close event if its connection closes before the reply's turn.
  else if (!raw.socket) socket.once('close', end);
  raw.once('close', end);
  return ended.signal;
}

@Injectable()
class LongReadPipe implements PipeTransform<ServerResponse, LongRead> {
  constructor(private readonly unitOfWork: UnitOfWork) {}

  transform(raw: ServerResponse): LongRead {
    const socket = realSocketOf(raw.req);
    // Each slice restarts the idle timer: a client that waits for the service's work is not idle.
    return this.unitOfWork.longRead(endOf(raw), () => socket?.setTimeout(socket.timeout ?? 0));
  }
}

/** Gives a handler a LongRead, which stops when the reply has been sent or the client has hung up. */
export const CurrentLongRead = (): ParameterDecorator => RawReply(LongReadPipe);
