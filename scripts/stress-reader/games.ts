import {
  type Board,
  emptyBoard,
  letterAt,
  type PlacedTile,
  runsOn,
  spell,
  step,
  tilesOn,
  withTiles,
} from '@/game/board';
import { WWF, WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { BLANK, EMPTY, RACK_SIZE, type Rules, type RulesId, tileOf } from '@/game/rules';
import { scorePlay } from '@/game/scorer';
import { unseenTiles } from '@/game/unseen';
import type { IsWord } from '@/reading/picture/is-word';
import type { Random } from '../train-reader/render/random';

/** A game in progress, to be drawn. */
export interface Game {
  readonly board: Board;
  readonly premiums: readonly string[];
  readonly rack: string;
  readonly lastMove: readonly PlacedTile[];
  readonly pending: readonly PlacedTile[];
}

export interface Vocabulary {
  readonly words: readonly string[];
  readonly isWord: IsWord;
}

const TRIES_PER_MOVE = 300;

/** A layout that no reader can know, with quadruple squares, and with the usual symmetry. */
function inventLayout(random: Random, size: number): string[] {
  const half = size >> 1;
  const quarter = Array.from({ length: (half + 1) ** 2 }, () => (random.chance(0.27) ? random.pick('ddttDDTqQ') : '.'));
  return emptyBoard(size).map((line, row) =>
    line.replace(/./g, (_, col) => {
      const fromCentre = Math.abs(row - half) * (half + 1) + Math.abs(col - half);
      return fromCentre === 0 ? '.' : quarter[fromCentre];
    }),
  );
}

function randomLayout(random: Random): readonly string[] {
  const known = random.pick([
    WWF_LAYOUTS.classic,
    WWF_LAYOUTS.classic,
    WWF_LAYOUTS.classic,
    WWF_LAYOUTS.fast,
    WWF_LAYOUTS.solo,
  ]);
  return random.chance(0.2) ? inventLayout(random, known.length) : known;
}

/** Tries one word at one place. Letters that have run out are played as blanks. */
function tryMove(
  random: Random,
  rules: RulesId,
  board: Board,
  { words, isWord }: Vocabulary,
): PlacedTile[] | undefined {
  const word = random.pick(words);
  const middle = board.length >> 1;
  const anchor = random.pick(tilesOn(board)) ?? { row: middle, col: middle, letter: random.pick(word) };
  const offset = word.indexOf(anchor.letter.toUpperCase());
  if (offset < 0) return undefined;
  const direction = random.pick(['across', 'down'] as const);
  let left = unseenTiles({ rules, board, rack: '' });
  const move: PlacedTile[] = [];
  for (const [index, capital] of [...word].entries()) {
    const square = step(anchor, direction, index - offset);
    if (board[square.row]?.[square.col] === undefined) return undefined;
    if (letterAt(board, square) !== EMPTY) continue;
    const letter = left.includes(capital) && !random.chance(0.015) ? capital : capital.toLowerCase();
    if (!left.includes(tileOf(letter))) return undefined;
    left = left.replace(tileOf(letter), '');
    move.push({ ...square, letter });
  }
  const isLegal =
    move.length > 0 && move.length <= RACK_SIZE && runsOn(withTiles(board, move)).map(spell).every(isWord);
  return isLegal ? move : undefined;
}

function findMove(random: Random, rules: RulesId, board: Board, vocabulary: Vocabulary): PlacedTile[] {
  for (let tries = 0; tries < TRIES_PER_MOVE; tries++) {
    const move = tryMove(random, rules, board, vocabulary);
    if (move) return move;
  }
  return [];
}

export function randomGame(
  random: Random,
  vocabulary: Vocabulary,
  premiums = randomLayout(random),
  { id: rules }: Rules = WWF,
): Game & { scores: [number, number] } {
  let board = emptyBoard(premiums.length);
  let lastMove: PlacedTile[] = [];
  const scores: [number, number] = [0, 0];
  for (let moves = random.below(premiums.length === 11 ? 11 : 24); moves > 0; moves--) {
    lastMove = findMove(random, rules, board, vocabulary);
    if (lastMove.length > 0) scores[moves % 2] += scorePlay({ rules, board, premiums }, lastMove).score;
    board = withTiles(board, lastMove);
  }
  const pending = random.chance(0.15) ? findMove(random, rules, board, vocabulary) : [];
  let rack = '';
  while (rack.length + pending.length < RACK_SIZE) {
    const unseen = unseenTiles({ rules, board: withTiles(board, pending), rack });
    if (unseen.length <= RACK_SIZE && rack.length > 0) break;
    rack += unseen.includes(BLANK) && random.chance(0.03) ? BLANK : (random.pick(unseen) ?? BLANK);
  }
  return { board, premiums, rack, lastMove, pending, scores };
}
