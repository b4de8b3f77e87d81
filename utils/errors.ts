export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** One of our own files could not be fetched. Unlike a damaged one, it will be there later. */
export class NotDownloadedError extends Error {}

/** Chrome names a quota, or passes on the disk's own error. */
export function isStorageFull(error: unknown): boolean {
  return /quota|no_space/i.test(`${(error as Error)?.name} ${messageOf(error)}`);
}
