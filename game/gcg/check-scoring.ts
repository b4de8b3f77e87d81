// A wrong score is a slip where the other plays bear the rules out, and else the mark of another game. Most GCG files
// are of Scrabble, and its rules are tried only so that the error can say so.

import { sum } from '@/utils/statistics';
import { listOf } from '@/utils/wording';
import type { Move } from '../move';
import { SCRABBLE } from '../other-rules';
import { WWF } from '../rule-sets/wwf';
import { type TileCounts, tileOf } from '../rules';
import { type BoardWithPremiums, type ScoredPlay, scorePlay } from '../scorer';
import { GcgError } from './gcg-error';

/** A play with the score that its line states. */
export interface StatedPlay extends Move {
  readonly before: BoardWithPremiums;
  readonly line: number;
}

const { values: VALUES, layout: LAYOUT } = SCRABBLE;
const BONUS = 50;
/** On a layout that we do not know, a third of a game's plays may still fit, so a bare majority proves little. */
const MOST_SLIPS = 5;

function pointsOfWords({ words }: ScoredPlay, values: TileCounts): number {
  return sum(
    words.flatMap((word) => word.tiles.map((tile) => values[tileOf(tile.letter)] * tile.multiplier * word.multiplier)),
  );
}

/** The fewest of Scrabble's rules that would give a play its score, or undefined where none would. */
function scrabbleRulesFor({ before, tiles, score }: StatedPlay): string[] | undefined {
  const fits: string[][] = [];
  for (const premiums of before.board.length === LAYOUT.length ? [before.premiums, LAYOUT] : [before.premiums]) {
    const play = scorePlay({ board: before.board, premiums }, tiles);
    for (const values of [WWF.values, VALUES]) {
      for (const bonus of play.bonus > 0 ? [play.bonus, BONUS] : [0]) {
        if (pointsOfWords(play, values) + bonus !== score) continue;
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

function fitsScrabble({ before: { board }, tiles, score }: StatedPlay): boolean {
  if (board.length !== LAYOUT.length) return false;
  const play = scorePlay({ board, premiums: LAYOUT }, tiles);
  return pointsOfWords(play, VALUES) + (play.bonus > 0 ? BONUS : 0) === score;
}

export const isMisscored = ({ before, tiles, score }: StatedPlay): boolean => scorePlay(before, tiles).score !== score;

/** Refuses a game in which too many plays are misscored, or more plays fit Scrabble than this game. */
export function checkScoring(plays: readonly StatedPlay[]): void {
  const wrong = plays.filter(isMisscored);
  const rightCount = plays.length - wrong.length;
  if (wrong.length <= Math.min(MOST_SLIPS, rightCount) && plays.filter(fitsScrabble).length <= rightCount) return;
  const play = wrong.find(fitsScrabble) ?? wrong[0];
  const { words, score } = scorePlay(play.before, play.tiles);
  const mismatch = `${words[0].word} scores ${score} in Words with Friends, not ${play.score}.`;
  const explained = wrong.filter(scrabbleRulesFor);
  // A few plays of any game fit some of Scrabble's rules by chance.
  const rules = explained.length > wrong.length / 2 && scrabbleRulesFor(play);
  if (rules) {
    const cause = `${mismatch} That fits Scrabble's ${listOf(rules)}, so this is another game.`;
    throw new GcgError('gcg-other-game', play.line, cause);
  }
  const others = wrong.length > 1 ? ` ${wrong.length} of ${plays.length} plays do not fit.` : '';
  throw new GcgError('gcg-broken', play.line, `${mismatch} The score is wrong, or the game has other rules.${others}`);
}

export const scrabbleValueOf = (tiles: string): number => sum([...tiles].map((tile) => VALUES[tile]));
