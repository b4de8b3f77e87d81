import { parseArgs } from 'node:util';
import { answerLines } from '../answer-lines';
import { type Dictionary, setWords } from '../engine/dictionary';
import { withEngine } from '../engine/node-engine';

export async function run(args: string[], dictionary: Dictionary): Promise<void> {
  parseArgs({ args });
  await withEngine(dictionary, (engine) =>
    answerLines(engine, async (position) => {
      await setWords(engine, dictionary, position);
      return { moves: await engine.allMoves(position) };
    }),
  );
}
