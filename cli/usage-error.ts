/** The command was called wrongly: its usage is shown, and the exit code is 2. */
export class UsageError extends Error {}
