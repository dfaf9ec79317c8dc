import { Injectable } from '@nestjs/common';
import type { Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { invalidRequest } from '../common/app-error.js';
import { ProblemFilter } from './problem.filter.js';
import { realSocketOf } from './socket.js';

interface Connection {
  /** The unfinished replies, oldest first. Finished ones are dropped, to keep idle connections small. */
  underWay: ServerResponse[];
  /** Whether the client could mistake a 400 for the reply to its last request, which may be booked. */
  isAmbiguous: boolean;
  closing: boolean;
}

/**
 * Handles bytes that never become a request: broken HTTP, or a client too slow to finish. An earlier
 * request on the connection may be booked, so the client must never take this 400 for its reply.
 */
@Injectable()
export class ClientErrorHandler {
  private readonly connections = new WeakMap<Socket, Connection>();

  constructor(private readonly problems: ProblemFilter) {}

  track(reply: ServerResponse): void {
    const socket = realSocketOf(reply.req) as (Socket & { server: Server }) | undefined;
    if (!socket) return;
    // Fastify serves the second address of `localhost` without our handler.
    if (!this.connections.has(socket) && socket.server.listenerCount('clientError') === 0) {
      socket.server.on('clientError', (error, other) => this.handle(error, other as Socket));
    }
    const connection = this.connectionOf(socket);
    connection.underWay.push(reply);
    reply.on('close', () => {
      connection.underWay = connection.underWay.filter((other) => other !== reply);
      connection.isAmbiguous = reply.req.method !== 'GET' || !reply.req.complete;
    });
  }

  handle(error: Error, socket: Socket): void {
    const connection = this.connectionOf(socket);
    // A connection that was opened ahead of its first request stays until it counts as idle.
    if (connection.closing || (socket.bytesRead === 0 && !socket.destroyed)) return;
    connection.closing = true;

    const lastWhole = connection.underWay.findLast(({ req }) => req.complete);
    if (lastWhole) {
      lastWhole.shouldKeepAlive = false;
      lastWhole.once('close', () => socket.destroySoon());
      return;
    }
    const isAmbiguous = connection.underWay[0]?.headersSent ?? connection.isAmbiguous;
    if (socket.writable && !isAmbiguous) {
      this.problems.sendToSocket(
        invalidRequest(`The request is not valid HTTP: ${error.message}.`),
        socket,
      );
    }
    socket.destroy();
  }

  private connectionOf(socket: Socket): Connection {
    let connection = this.connections.get(socket);
    if (!connection) {
      connection = { underWay: [], isAmbiguous: false, closing: false };
      this.connections.set(socket, connection);
    }
    return connection;
  }
}
