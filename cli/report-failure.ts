import { messageOf } from '@/utils/errors';
import { UsageError } from './usage-error';

/** Prints why a program failed, and sets its exit code. Wrong usage gets the help too. */
export function reportFailure(error: unknown, help: string): void {
  const isMisuse =
    error instanceof UsageError || String((error as NodeJS.ErrnoException).code).startsWith('ERR_PARSE_ARGS');
  console.error(isMisuse ? `${messageOf(error)}\n\n${help}` : messageOf(error));
  process.exitCode = isMisuse ? 2 : 1;
}
