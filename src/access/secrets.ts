import { hash, randomBytes } from 'node:crypto';

export const SECRET = /^[\w-]{43}$/;

/** 256 random bits. So much chance needs no salt or slow hash. */
export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

export function hashOf(secret: string): Buffer {
  return hash('sha256', secret, 'buffer');
}

export function hexHashOf(secret: string): string {
  return hash('sha256', secret, 'hex');
}
