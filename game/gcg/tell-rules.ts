// GCG does not name a game's rules, so they are told from the scores of its plays. A wrong score is a slip where the
// other plays bear the rules out, and else the mark of a game that we do not know.

import { type Board, emptyBoard, withTiles } from '../board';
import type { Move } from '../move';
import { placementProblem } from '../placement';
import type { GameBoard } from '../record';
import { ALL_RULES, rulesOf } from '../rule-sets';
import type { Rules } from '../rules';
import { scorePlay } from '../scorer';
import { GcgError } from './gcg-error';
import type { GcgEvent, GcgFile } from './parse-lines';
import { parsePlay } from './play-notation';

/** A play with the score that its line states. */
interface StatedPlay extends Move {
  readonly board: Board;
  readonly line: number;
}

interface Fit extends GameBoard {
  readonly rightCount: number;
  readonly wrong: readonly StatedPlay[];
}

/** On a layout that we do not know, a third of a game's plays may still fit, so a bare majority proves little. */
const MOST_SLIPS = 5;

/** The plays, withdrawn ones too, up to the first that does not go on a board of this size. */
function playsOn(size: number, events: readonly GcgEvent[]): StatedPlay[] {
  const plays: StatedPlay[] = [];
  let board = emptyBoard(size);
  for (const event of events) {
    if (event.kind === 'withdrawal') board = plays.at(-1)?.board ?? board;
    if (event.kind !== 'play') continue;
    const tiles = parsePlay(board, event.coordinates, event.word);
    if (!Array.isArray(tiles) || placementProblem(board, null, tiles)) break;
    plays.push({ board, tiles, score: event.points, line: event.line });
    board = withTiles(board, tiles);
  }
  return plays;
}

function fitsOf({ id: rules, boards }: Rules, events: readonly GcgEvent[]): Fit[] {
  return boards.flatMap(({ size, layouts }) => {
    const plays = playsOn(size, events);
    return layouts.map((premiums) => {
      const wrong = plays.filter(
        ({ board, tiles, score }) => scorePlay({ rules, board, premiums }, tiles).score !== score,
      );
      return { rules, premiums, rightCount: plays.length - wrong.length, wrong };
    });
  });
}

function checkSlips(fit: Fit): void {
  const { rightCount, wrong } = fit;
  if (wrong.length <= Math.min(MOST_SLIPS, rightCount)) return;
  const [play] = wrong;
  const { words, score } = scorePlay({ ...fit, board: play.board }, play.tiles);
  const sentences = [
    `${words[0].word} scores ${score} in ${rulesOf(fit).name}, not ${play.score}, and no other game fits better.`,
    'The score is wrong, or the game has another language, a random layout or other rules.',
    ...(wrong.length > 1 ? [`${wrong.length} of ${wrong.length + rightCount} plays do not fit.`] : []),
  ];
  throw new GcgError('gcg-broken', play.line, sentences.join(' '));
}

/** Where no play tells, a named word list or a charge for both racks still marks a game of Scrabble. */
function likelyOrder({ events, lexicon }: GcgFile): readonly Rules[] {
  const charges = events.filter(({ kind, points }) => kind === 'last-rack' && points < 0);
  if (!lexicon && charges.length < 2) return ALL_RULES;
  return ALL_RULES.toSorted((a, b) => Number(b.id === 'scrabble') - Number(a.id === 'scrabble'));
}

/** The rules and layouts that the most plays fit, the likeliest first. It throws where too few fit even those. */
export function tellRules(file: GcgFile): GameBoard[] {
  const compare = (a: Fit, b: Fit): number => b.rightCount - a.rightCount || b.wrong.length - a.wrong.length;
  const fits = likelyOrder(file)
    .flatMap((rules) => fitsOf(rules, file.events))
    .sort(compare);
  checkSlips(fits[0]);
  return fits.filter((fit) => compare(fit, fits[0]) === 0).map(({ rules, premiums }) => ({ rules, premiums }));
}
