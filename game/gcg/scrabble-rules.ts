// Most GCG files are of Scrabble. Its rules are tried only so that the error can say so.

import type { PlacedTile } from '../board';
import { SCRABBLE } from '../other-rules';
import { TILE_VALUES, type TileCounts, tileOf } from '../rules';
import { type BoardWithPremiums, type ScoredPlay, scorePlay } from '../scorer';

const { values: VALUES, layout: LAYOUT } = SCRABBLE;
const BONUS = 50;

function pointsOfWords({ words }: ScoredPlay, values: TileCounts): number {
  return words
    .flatMap((word) => word.tiles.map((tile) => values[tileOf(tile.letter)] * tile.multiplier * word.multiplier))
    .reduce((sum, points) => sum + points, 0);
}

/** The fewest of Scrabble's rules that would give a play the score stated, or undefined where none would. */
export function scrabbleRulesFor(
  before: BoardWithPremiums,
  tiles: readonly PlacedTile[],
  stated: number,
): string[] | undefined {
  const fits: string[][] = [];
  for (const premiums of before.board.length === LAYOUT.length ? [before.premiums, LAYOUT] : [before.premiums]) {
    const play = scorePlay({ board: before.board, premiums }, tiles);
    for (const values of [TILE_VALUES, VALUES]) {
      for (const bonus of play.bonus > 0 ? [play.bonus, BONUS] : [0]) {
        if (pointsOfWords(play, values) + bonus !== stated) continue;
        const rules = [
          premiums === LAYOUT && 'layout',
          values === VALUES && 'tile values',
          bonus === BONUS && '50-point bonus',
        ];
        fits.push(rules.filter((rule) => rule !== false));
      }
    }
  }
  return fits.sort((a, b) => a.length - b.length)[0];
}

export const scrabbleValueOf = (tiles: string): number => [...tiles].reduce((sum, tile) => sum + VALUES[tile], 0);
