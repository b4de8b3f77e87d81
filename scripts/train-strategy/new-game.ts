import type { WordGraph } from '@/dict/word-graph';
import { emptyBoard } from '@/game/board';
import { WWF } from '@/game/rule-sets/wwf';
import { RACK_SIZE, tileSetFor } from '@/game/rules';
import { type Random, shuffle } from '@/utils/random';
import { Grid } from '@/workers/search/grid';
import { toTiles } from '@/workers/search/rack';
import { SimulatedGame } from '@/workers/strategy/simulated-game';

export function newGame(premiums: readonly string[], graph: WordGraph, random: Random): SimulatedGame {
  const set = Object.entries(tileSetFor(WWF, premiums.length)).map(([tile, count]) => tile.repeat(count));
  const bag = shuffle(toTiles(set.join('')), random);
  const grid = new Grid().load({ board: emptyBoard(premiums.length), premiums }, graph);
  return new SimulatedGame().deal(grid, bag.splice(-RACK_SIZE), bag);
}
