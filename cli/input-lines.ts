import { getBOMEncoding } from '@exodus/bytes/encoding-browser.js';

/** A position takes under a thousand, which leaves room for any fields of the caller's own. */
export const MAX_LINE_CHARACTERS = 4_000_000;

/** Windows PowerShell writes UTF-16, with a byte order mark in the first two bytes. */
async function* decoded(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let waiting = Buffer.alloc(0);
  for await (const chunk of chunks) {
    waiting = Buffer.concat([waiting, chunk]);
    if (!decoder && waiting.length < 2) continue;
    decoder ??= new TextDecoder(getBOMEncoding(waiting) ?? 'utf-8');
    yield decoder.decode(waiting, { stream: true });
    waiting = Buffer.alloc(0);
  }
  yield (decoder ?? new TextDecoder()).decode(waiting);
}

/**
 * The lines of a stream in UTF-8 or UTF-16, each as soon as it has come, without the empty ones. A line gives null as
 * soon as it passes the limit, and the rest of it is dropped. `readline` would hold all of it.
 */
export async function* linesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string | null> {
  let line: string | null = '';
  for await (const text of decoded(chunks)) {
    for (const [index, piece] of text.split(/[\r\n]/).entries()) {
      if (index > 0) {
        if (line) yield line;
        line = '';
      }
      if (line === null) continue;
      line = line.length + piece.length > MAX_LINE_CHARACTERS ? null : line + piece;
      if (line === null) yield null;
    }
  }
  if (line) yield line;
}
