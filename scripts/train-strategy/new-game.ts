import type { WordGraph } from '@/dict/word-graph';
import { emptyBoard } from '@/game/board';
import { rulesOf } from '@/game/rule-sets';
import { RACK_SIZE, type Rules, tileSetFor } from '@/game/rules';
import { type Random, shuffle } from '@/utils/random';
import { Grid } from '@/workers/search/grid';
import { toTiles } from '@/workers/search/rack';
import { SimulatedGame } from '@/workers/strategy/simulated-game';

export function newGame(
  premiums: readonly string[],
  graph: WordGraph,
  random: Random,
  rules: Rules = rulesOf({}),
): SimulatedGame {
  const set = Object.entries(tileSetFor(rules, premiums.length)).map(([tile, count]) => tile.repeat(count));
  const bag = shuffle(toTiles(set.join('')), random);
  const grid = new Grid().load({ rules: rules.id, board: emptyBoard(premiums.length), premiums }, graph);
  return new SimulatedGame().deal(grid, bag.splice(-RACK_SIZE), bag);
}
