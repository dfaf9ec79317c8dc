import { AppError } from '../platform/common/app-error.js';
import { OperatorError } from '../platform/common/operator-error.js';

/** Only an unexpected error gets a stack trace. */
export function exitWith(error: unknown): never {
  const expected = error instanceof OperatorError || error instanceof AppError;
  console.error(expected ? error.message : ((error as Error).stack ?? error));
  process.exit(1);
}
