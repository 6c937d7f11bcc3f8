/** What to tell a person about something thrown. */
export function messageOf(error: unknown): string {
  // A failed connection to a name with several addresses has its reasons inside.
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
