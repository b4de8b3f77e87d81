import { parseArgs } from 'node:util';
import { answerLines } from '../answer-lines';
import { withEngine } from '../engine/node-engine';

export async function run(args: string[]): Promise<void> {
  parseArgs({ args });
  await withEngine((engine) => answerLines(engine, async (position) => ({ moves: await engine.allMoves(position) })));
}
