import { parseArgs } from 'node:util';
import { withEngine } from '../node-engine';
import { answerLines } from './answer-lines';

export async function run(args: string[]): Promise<void> {
  parseArgs({ args });
  await withEngine((engine) => answerLines(engine, async (position) => ({ moves: await engine.allMoves(position) })));
}
