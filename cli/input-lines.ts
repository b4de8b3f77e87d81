import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { getBOMEncoding } from '@exodus/bytes/encoding-browser.js';

/** Windows PowerShell writes UTF-16, with a byte order mark in the first two bytes. */
async function* decoded(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let waiting = Buffer.alloc(0);
  for await (const chunk of chunks) {
    waiting = Buffer.concat([waiting, chunk]);
    if (!decoder && waiting.length < 2) continue;
    decoder ??= new TextDecoder(getBOMEncoding(waiting) ?? 'utf-8');
    const text = decoder.decode(waiting, { stream: true });
    waiting = Buffer.alloc(0);
    // An empty piece between a carriage return and its line feed would make them two line ends.
    if (text !== '') yield text;
  }
  yield (decoder ?? new TextDecoder()).decode(waiting);
}

/** The lines of a stream in UTF-8 or UTF-16, each as soon as it has come. */
export function linesOf(chunks: AsyncIterable<Uint8Array>): AsyncIterable<string> {
  return createInterface({ input: Readable.from(decoded(chunks)), crlfDelay: Number.POSITIVE_INFINITY });
}
