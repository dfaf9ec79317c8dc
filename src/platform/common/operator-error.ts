/** An error that the operator can fix. Commands print its message without a stack trace. */
export class OperatorError extends Error {}

export function messageOf(error: unknown): string {
  // A connection tried on several addresses fails with an AggregateError that has no message.
  if (error instanceof AggregateError) return messageOf(error.errors[0]);
  return (error as Partial<Error> | undefined)?.message ?? String(error);
}
