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

const SHOWN_LENGTH = 40;

/** A file's text, cut short and without the characters that a terminal would obey. */
export function printable(text: string): string {
  return `${text.slice(0, SHOWN_LENGTH).replace(/\p{C}/gu, '\ufffd')}${text.length > SHOWN_LENGTH ? '…' : ''}`;
}

export const quoted = (text: string): string => `"${printable(text)}"`;
