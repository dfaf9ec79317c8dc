import createClient from 'openapi-fetch';
import { common } from '../i18n/common';
import { describeProblem } from '../i18n/error-messages';
import { followServiceClock } from './clock';
import { clearCredential, getCredential, updateConnection } from './connection';
import type { paths } from './schema';
import type { Problem } from './types';

/** The service books nothing for a request that is older than this. */
export const REQUEST_TIMEOUT_MS = 15_000;
/** A closing with many entries is slow, and the service cancels it if the page disconnects. */
const CLOSING_TIMEOUT_MS = 120_000;

/** A 4xx response, with a message in the user's language. */
export class ApiError extends Error {
  constructor(
    readonly problem: Problem,
    message = describeProblem(problem),
  ) {
    super(message);
  }
}

async function send(request: Request): Promise<Response> {
  const key = getCredential()?.key;
  const usesSavedKey = !request.headers.has('authorization') && !request.url.endsWith('/Sessions');
  if (key && usesSavedKey) request.headers.set('authorization', `Bearer ${key}`);
  // Under ERROR_FORMAT=message, an error would otherwise come without its code.
  request.headers.set('error-format', 'problem');
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(
    abort,
    /\/Closings(\/Current)?\?machine=/.test(request.url) ? CLOSING_TIMEOUT_MS : REQUEST_TIMEOUT_MS,
  );
  request.signal.addEventListener('abort', abort);
  try {
    const response = await fetch(request, { signal: controller.signal });
    updateConnection({ isOffline: response.status > 500 });
    if (response.ok) followServiceClock(response);
    // A late 401 for a previous key must not sign the current user out.
    if (response.status === 401 && usesSavedKey && key === getCredential()?.key)
      clearCredential('ended');
    return response;
  } catch (error) {
    if (!request.signal.aborted) updateConnection({ isOffline: true });
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

// The base URL is relative to the page, so that requests work under a proxy's path prefix.
export const api = createClient<paths>({ baseUrl: new URL('..', location.href).href, fetch: send });

export type ApiCall<Body> = Promise<{ data?: Body; error?: unknown; response: Response }>;

/** Returns the body. Throws an ApiError for a 4xx, and a plain Error if the outcome is unknown. */
export async function unwrap<Body>(call: ApiCall<Body>): Promise<Body> {
  const { data, error, response } = await call.catch(() => {
    throw new Error(common.noResponse);
  });
  if (response.ok) return data as Body;
  if (response.status >= 500) throw new Error(common.unavailable);
  const body = typeof error === 'string' ? { detail: error } : (error as Partial<Problem> | null);
  const { status, statusText } = response;
  throw new ApiError({ ...body, status, detail: body?.detail ?? statusText });
}

/** Makes a `catch` handler that turns an expected error status into null. */
export function nullOn(status: number): (error: unknown) => null {
  return (error) => {
    if (error instanceof ApiError && error.problem.status === status) return null;
    throw error;
  };
}

const MAX_PAGES = 1000;

export async function fetchAllPages<Item, Next>(
  fetchPage: (after: Next | undefined) => Promise<[items: Item[], next: Next | null]>,
): Promise<Item[]> {
  const all: Item[] = [];
  let after: Next | undefined;
  for (let pages = 0; pages < MAX_PAGES; pages++) {
    const [items, next] = await fetchPage(after);
    all.push(...items);
    if (next === null) return all;
    after = next;
  }
  throw new Error(common.unavailable);
}
