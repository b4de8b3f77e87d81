import { emptyBoard, withTiles } from '@/game/board';
import { toPosition } from '@/game/position';
import { rulesOf } from '@/game/rule-sets';
import { RACK_SIZE, rackTiles, tileSetFor, tilesMissing } from '@/game/rules';
import { scorePlay } from '@/game/scorer';
import type { Ranking } from '@/protocol/advice';
import { seededRandom, shuffle } from '@/utils/random';
import type { Engine } from '@/workers/engine';

const SIZE = 15;

/** The main word of each play in a game where both sides follow the first suggestion. */
export async function suggestedWords(engine: Engine, ranking: Ranking, seed: number): Promise<string[]> {
  const random = seededRandom(seed);
  const rules = rulesOf({});
  const tiles = Object.entries(tileSetFor(rules, SIZE)).flatMap(([tile, count]) => [...tile.repeat(count)]);
  const bag = shuffle(tiles, random);
  const draw = (count: number): string => bag.splice(0, count).join('');
  let [rack, otherRack] = [draw(RACK_SIZE), draw(RACK_SIZE)];
  let board = emptyBoard(SIZE);
  const words: string[] = [];
  for (let scoreless = 0; otherRack !== '' && scoreless < (rules.scoreless?.turns ?? Number.POSITIVE_INFINITY); ) {
    const position = toPosition({ board, rack });
    const action = (await engine.advise({ position, ranking, limit: 1 })).suggestions[0]?.action;
    const used = action?.kind === 'play' ? rackTiles(action.tiles) : action?.kind === 'swap' ? action.tiles : '';
    const kept = tilesMissing(rack, used);
    [rack, otherRack] = [otherRack, kept + draw(used.length)];
    if (action?.kind === 'play') {
      words.push(scorePlay(position, action.tiles).words[0].word);
      board = withTiles(board, action.tiles);
      scoreless = 0;
    } else {
      bag.push(...used);
      shuffle(bag, random);
      scoreless++;
    }
  }
  return words;
}
