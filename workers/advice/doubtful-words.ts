import type { Lexicon } from '@/dict/lexicon';
import { hasWord } from '@/dict/word-graph';
import { type PlacedTile, withTiles } from '@/game/board';
import type { Action } from '@/game/move';
import { type BoardWithPremiums, scorePlay } from '@/game/scorer';

/** The main and cross words of a play that the game may refuse. */
export function doubtfulWordsOf(
  { playable, sure }: Lexicon,
  before: BoardWithPremiums,
  tiles: readonly PlacedTile[],
): string[] {
  if (playable === sure) return [];
  const words = new Set(scorePlay(before, tiles).words.map(({ word }) => word));
  return [...words].filter((word) => !hasWord(sure, word));
}

/** The same for turns that are played one after another. */
export function doubtfulWordsOfLine(
  lexicon: Lexicon,
  { board, premiums }: BoardWithPremiums,
  line: readonly Action[],
): string[] {
  const words: string[] = [];
  let before = board;
  for (const action of line) {
    if (action.kind !== 'play') continue;
    words.push(...doubtfulWordsOf(lexicon, { board: before, premiums }, action.tiles));
    before = withTiles(before, action.tiles);
  }
  return [...new Set(words)];
}
