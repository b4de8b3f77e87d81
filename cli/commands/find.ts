import { isSlur } from '@/dict/slurs';
import { type Parsed, parseLine, parseRack } from '@/game/finder-input';
import { type Dictionary, setWords } from '../engine/dictionary';
import { withEngine } from '../engine/node-engine';
import { parseRules, takeOption } from '../options';
import { UsageError } from '../usage-error';

function fieldsOrThrow<Fields>(parsed: Parsed<Fields>): Fields {
  if (!parsed.ok) throw new Error(parsed.problem.message);
  return parsed;
}

/** The one option is taken out by hand, so a rack or a line may start with any character. */
export async function run(allArgs: string[], dictionary: Dictionary): Promise<void> {
  const [args, rulesName] = takeOption(allArgs, 'rules');
  const rules = parseRules(rulesName);
  if (args.length < 1 || args.length > 2) throw new UsageError('find takes a rack and, if you like, a line.');
  const query = { rules, ...fieldsOrThrow(parseRack(args[0])), ...fieldsOrThrow(parseLine(args[1] ?? '')) };
  const { words } = await withEngine(dictionary, async (engine) => {
    await setWords(engine, dictionary, query);
    return engine.findWords(query, { sort: 'score', limit: Number.POSITIVE_INFINITY });
  });
  const shown = words.filter(({ word }) => !isSlur(word));
  process.stdout.write(shown.map(({ word, score }) => `${JSON.stringify({ word, score })}\n`).join(''));
}
