export interface Request {
  method: 'GET' | 'POST' | 'PUT';
  /** Under /api/v1. */
  path: string;
  body?: object;
  idempotencyKey?: string;
  timeoutMs?: number;
}

export interface Reply {
  status: number;
  body: unknown;
}

/** The body of a refusal. */
export interface Problem {
  code: string;
  detail: string;
}

/** Makes one attempt. Undefined means no answer: a timeout, a lost connection or a 5xx. */
export type Send = (request: Request) => Promise<Reply | undefined>;

/** `url` is like `http://localhost:5041`. A service without OPERATOR_KEY needs no machine key. */
export function connect(url: string, machineKey?: string): Send {
  return async ({ method, path, body, idempotencyKey, timeoutMs = 15_000 }) => {
    try {
      const reply = await fetch(`${url}/api/v1/${path}`, {
        method,
        body: JSON.stringify(body),
        headers: {
          'Content-Type': 'application/json',
          'Error-Format': 'problem',
          ...(machineKey && { Authorization: `Bearer ${machineKey}` }),
          ...(idempotencyKey && { 'Idempotency-Key': idempotencyKey }),
        },
        signal: AbortSignal.timeout(timeoutMs),
      });
      const json: unknown = await reply.json();
      return reply.status < 500 ? { status: reply.status, body: json } : undefined;
    } catch {
      return undefined;
    }
  };
}
