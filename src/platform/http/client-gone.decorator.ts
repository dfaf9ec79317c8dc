import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Refusal } from '../common/refusal.js';

/** A signal for long reads, whose work is of no use once the client has hung up. */
export const ClientGone = createParamDecorator(
  (_: unknown, context: ExecutionContext): AbortSignal => {
    const { raw } = context.switchToHttp().getResponse<FastifyReply>();
    const gone = new AbortController();
    const abort = (): void => gone.abort(new Refusal('UNAVAILABLE', 'The client has hung up.'));
    if (raw.destroyed) abort();
    else raw.once('close', () => raw.writableFinished || abort());
    return gone.signal;
  },
);
