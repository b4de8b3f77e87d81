import type { Lexicon } from '@/dict/lexicon';
import { hasWord, type WordGraph } from '@/dict/word-graph';
import { type PlacedTile, withTiles } from '@/game/board';
import type { Action } from '@/game/move';
import { type BoardWithPremiums, scorePlay } from '@/game/scorer';

/** The main and cross words of a play that a graph lacks. */
export function wordsOutside(graph: WordGraph, before: BoardWithPremiums, tiles: readonly PlacedTile[]): string[] {
  const words = new Set(scorePlay(before, tiles).words.map(({ word }) => word));
  return [...words].filter((word) => !hasWord(graph, word));
}

/** Those that the game may refuse. */
export function doubtfulWordsOf(lexicon: Lexicon, before: BoardWithPremiums, tiles: readonly PlacedTile[]): string[] {
  return lexicon.playable === lexicon.sure ? [] : wordsOutside(lexicon.sure, before, tiles);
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
