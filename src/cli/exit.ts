import { AppError } from '../platform/common/app-error.js';
import { OperatorError } from '../platform/common/operator-error.js';
import { CONSOLE_OUTPUT } from './console-output.js';

/** Only an unexpected error gets a stack trace. */
export function describeFailure(error: unknown): string {
  const isExpected = error instanceof OperatorError || error instanceof AppError;
  return isExpected ? error.message : ((error as Error).stack ?? String(error));
}

export function exitWith(error: unknown): never {
  CONSOLE_OUTPUT.error(describeFailure(error));
  process.exit(1);
}
