import { once } from 'node:events';
import type { Position } from '@/game/position';
import type { Engine } from '@/workers/engine';
import { linesOf } from './input-lines';
import { type LineFields, positionOfLine } from './line-fields';

/** `fields` is the whole object of the line, unchecked. */
type Answerer = (position: Position, fields: LineFields) => Promise<object>;

async function answerLine(line: string, engine: Engine | null, answer: Answerer): Promise<object> {
  let id: unknown = null;
  try {
    if (line.includes('\0')) throw new Error('The line is not text in UTF-8, or in UTF-16 with its mark.');
    const input = JSON.parse(line);
    id = input?.id ?? null;
    return { id, ...(await answer(positionOfLine(input), input)) };
  } catch (error) {
    // If the workers gave up on this line, the next still gets its chance.
    engine?.reset();
    const { message } = error as Error;
    return { id, error: error instanceof SyntaxError ? `The line is not JSON: ${message}` : message };
  }
}

/** Answers each position on standard input with one JSON line, at once. A bad line gets `{id, error}`. */
export async function answerLines(engine: Engine | null, answer: Answerer): Promise<void> {
  for await (const line of linesOf(process.stdin)) {
    // Trimming also drops a byte order mark.
    const text = line.trim();
    if (text === '') continue;
    if (!process.stdout.write(`${JSON.stringify(await answerLine(text, engine, answer))}\n`))
      await once(process.stdout, 'drain');
  }
}
