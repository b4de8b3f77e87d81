import { parseArgs } from 'node:util';
import type { BuiltInDictionary } from '@/protocol/words';
import { answerLines } from '../answer-lines';
import { withEngine } from '../engine/node-engine';

export async function run(args: string[], dictionary: BuiltInDictionary): Promise<void> {
  parseArgs({ args });
  await withEngine(dictionary, (engine) =>
    answerLines(engine, async (position) => ({ moves: await engine.allMoves(position) })),
  );
}
