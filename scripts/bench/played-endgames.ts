import { withEngine } from '@/cli/engine/node-engine';
import { lookAheadUntilProved } from '@/cli/engine/until-proved';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import type { WordGraph } from '@/dict/word-graph';
import { type Position, toPosition } from '@/game/position';
import { bagSize } from '@/game/unseen';
import { median } from '@/utils/statistics';
import { microseconds, printRow, wallTime } from './measure';
import { selfPlayGame } from './self-play-games';

const COUNT = 120;
const MS = 5000;

/** The first turn with an empty bag, from games in which that is the player's. */
function playedEndgames(graph: WordGraph, firstSeed: number): Position[] {
  const positions: Position[] = [];
  for (let seed = firstSeed; positions.length < COUNT; seed++) {
    const state = selfPlayGame(graph, seed).find(
      ({ board, rack, turn }) => turn && bagSize({ rules: undefined, board, rack }) === 0,
    );
    if (state?.turn === 'me') positions.push(toPosition({ board: state.board, rack: state.rack }));
  }
  return positions;
}

export async function run([firstSeed = '0']: string[]): Promise<void> {
  if (!/^\d+$/.test(firstSeed)) throw new Error('played-endgames takes a whole number, the first seed.');
  const positions = playedEndgames((await loadBuiltInLexicon('standard')).playable, Number(firstSeed));
  console.log(`Endgames from self-play: time to prove the best turn, with ${MS / 1000} s for each`);
  const times: number[] = [];
  let proved = 0;
  await withEngine('standard', async (engine) => {
    for (const position of positions) {
      const start = wallTime();
      const { ratedMoves } = await lookAheadUntilProved(engine, { position, ms: MS });
      times.push(wallTime() - start);
      if (ratedMoves[0].exact) proved++;
    }
  });
  printRow('Proved', `${proved} of ${COUNT}`);
  printRow('Median', microseconds(median(times)));
}
