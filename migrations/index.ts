import { CreateBooks1797552000000 } from './1797552000000-CreateBooks.js';

/** Oldest first. A released migration is never edited. */
export const MIGRATIONS = [CreateBooks1797552000000];
