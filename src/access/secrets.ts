import { hash, randomBytes } from 'node:crypto';

export const SECRET = /^[\w-]{43}$/;

/** A secret of 256 random bits cannot be guessed, so its hash needs no salt and need not be slow. */
export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

export function hashOf(secret: string): Buffer {
  return hash('sha256', secret, 'buffer');
}

export function hexHashOf(secret: string): string {
  return hash('sha256', secret, 'hex');
}
