import { isSlur } from '@/dict/slurs';
import { type Parsed, parseLine, parseRack } from '@/game/finder-input';
import type { BuiltInDictionary } from '@/protocol/words';
import { withEngine } from '../engine/node-engine';
import { UsageError } from '../usage-error';

function fieldsOrThrow<Fields>(parsed: Parsed<Fields>): Fields {
  if (!parsed.ok) throw new Error(parsed.problem.message);
  return parsed;
}

/** There are no options to parse, so a rack or a line may start with any character. */
export async function run(args: string[], dictionary: BuiltInDictionary): Promise<void> {
  if (args.length < 1 || args.length > 2) throw new UsageError('find takes a rack and, if you like, a line.');
  const query = { ...fieldsOrThrow(parseRack(args[0])), ...fieldsOrThrow(parseLine(args[1] ?? '')) };
  const { words } = await withEngine(dictionary, (engine) =>
    engine.findWords(query, { sort: 'score', limit: Number.POSITIVE_INFINITY }),
  );
  const shown = words.filter(({ word }) => !isSlur(word));
  process.stdout.write(shown.map(({ word, score }) => `${JSON.stringify({ word, score })}\n`).join(''));
}
