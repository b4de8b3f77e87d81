import { type Board, type PlacedTile, runThrough, type Square, spell, withTiles } from '@/game/board';
import { ALPHABET, type Rules, tileSetFor } from '@/game/rules';
import { indexOfLargest, normalised } from '@/utils/statistics';
import { GUESSED } from '../confidence';
import type { IsWord } from '../is-word';

export interface SeenTile extends Square {
  /** These are the chances of each letter, from the pixels alone. */
  readonly chances: readonly number[];
  readonly mayBeBlank: boolean;
}

export interface SettledTile extends PlacedTile {
  readonly confidence: number;
}

/** How much likelier a run is for being a word. Real boards hold unknown words, so a clear letter outweighs it. */
const WORD_ODDS = 40;
/** How much less likely a letter is when all its copies are seen elsewhere. */
const SURPLUS_ODDS = 0.05;
/** Letters that the pixels make less likely than this are never tried. */
const LEAST_CHANCE = 0.0005;
/** A letter that the pixels make this sure is never overruled, though its square may be marked. */
const CLEAR = 0.98;
const ROUNDS = 2;

/** Chooses each tile's letter by its pixels, by whether its runs are words, and by the copies that the set has. */
export function settleLetters(
  rules: Rules,
  empty: Board,
  tiles: readonly SeenTile[],
  rack: string,
  isWord: IsWord,
): SettledTile[] {
  const settled = tiles.map(({ row, col, chances }) => {
    return { row, col, letter: ALPHABET[indexOfLargest(chances)], confidence: Math.max(...chances) };
  });
  let board = withTiles(empty, settled);

  const countWords = (index: number, letter: string): number => {
    const tried = withTiles(board, [{ ...settled[index], letter }]);
    const runs = [runThrough(tried, tiles[index], 'across'), runThrough(tried, tiles[index], 'down')];
    return runs.filter((run) => run.length > 1 && isWord(spell(run))).length;
  };
  const oddsOf = (index: number, letter: string): number => {
    const tile = tiles[index];
    const onBoard = settled.filter((other, at) => at !== index && other.letter === letter && !tiles[at].mayBeBlank);
    const isSurplus =
      !tile.mayBeBlank && onBoard.length + rack.split(letter).length > tileSetFor(rules, empty.length)[letter];
    return WORD_ODDS ** countWords(index, letter) * (isSurplus ? SURPLUS_ODDS : 1);
  };

  const doubtfulFirst = [...settled.keys()].sort((a, b) => settled[a].confidence - settled[b].confidence);
  for (let round = 0; round < ROUNDS; round++) {
    for (const index of doubtfulFirst) {
      const { chances, row, col } = tiles[index];
      if (chances.filter((chance) => chance >= LEAST_CHANCE).length === 1) continue;
      const weighed = normalised(
        chances.map((chance, letter) => (chance < LEAST_CHANCE ? 0 : chance * oddsOf(index, ALPHABET[letter]))),
      );
      const choice = indexOfLargest(Math.max(...chances) >= CLEAR ? chances : weighed);
      settled[index] = { row, col, letter: ALPHABET[choice], confidence: weighed[choice] };
      board = withTiles(board, [settled[index]]);
    }
  }
  // A misread letter can be clear, so a run that only another letter makes a word is worth a look.
  const hasRival = (index: number): boolean => {
    const { letter } = settled[index];
    const rivals = [...ALPHABET].filter((other, at) => other !== letter && tiles[index].chances[at] >= LEAST_CHANCE);
    return rivals.some((rival) => countWords(index, rival) > countWords(index, letter));
  };
  return settled.map((tile, index) => (hasRival(index) ? { ...tile, confidence: GUESSED } : tile));
}
