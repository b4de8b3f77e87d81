import { once } from 'node:events';
import type { Position } from '@/game/position';
import { formatCount } from '@/utils/wording';
import type { Engine } from '@/workers/engine';
import { linesOf, MAX_LINE_CHARACTERS } from './input-lines';
import { type LineFields, positionOfLine } from './line-fields';

/** `fields` is the whole object of the line, unchecked. */
type Answerer = (position: Position, fields: LineFields) => Promise<object>;

/** The id is written back, and `JSON.stringify` runs out of stack on a deep one. */
const MAX_ID_DEPTH = 100;

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((part) => isDeeperThan(depth - 1, part));
}

/** `line` is null where it was too long to keep. */
async function answerLine(line: string | null, engine: Engine | null, answer: Answerer): Promise<object> {
  let id: unknown = null;
  try {
    if (line === null)
      throw new Error(`The line is too long: the limit is ${formatCount(MAX_LINE_CHARACTERS)} characters.`);
    if (line.includes('\0')) throw new Error('The line is not text in UTF-8, or in UTF-16 with its mark.');
    const input = JSON.parse(line);
    if (isDeeperThan(MAX_ID_DEPTH, input?.id))
      throw new Error(`The id is nested too deep: the limit is ${MAX_ID_DEPTH} levels.`);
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
    const text = line?.trim() ?? null;
    if (text === '') continue;
    if (!process.stdout.write(`${JSON.stringify(await answerLine(text, engine, answer))}\n`))
      await once(process.stdout, 'drain');
  }
}
