/** Why a file cannot be read. `readGcg` turns it into a `Problem`. */
export class GcgError extends Error {
  constructor(
    readonly code: 'gcg-broken' | 'gcg-other-game' | 'gcg-too-large',
    /** Lines count from 1. It is null where the fault is the whole file's. */
    readonly line: number | null,
    cause: string,
  ) {
    super(line === null ? cause : `Line ${line}: ${cause}`);
  }
}

const QUOTED_LENGTH = 40;

/** Quotes a file's text for a message, cut short and without the characters that a terminal would obey. */
export function quoted(text: string): string {
  const shown = text.slice(0, QUOTED_LENGTH).replace(/\p{C}/gu, '\ufffd');
  return `"${shown}${text.length > QUOTED_LENGTH ? '…' : ''}"`;
}
