import type { Lexicon } from '@/dict/lexicon';
import { hasWord, type WordGraph } from '@/dict/word-graph';
import type { PlacedTile } from '@/game/board';
import type { Action } from '@/game/move';
import { type BoardWithPremiums, scoreLine, scorePlay } from '@/game/scorer';

const wordsOf = (before: BoardWithPremiums, tiles: readonly PlacedTile[]): string[] =>
  scorePlay(before, tiles).words.map(({ word }) => word);

/** The main and cross words of a play that a graph lacks. */
export function wordsOutside(graph: WordGraph, before: BoardWithPremiums, tiles: readonly PlacedTile[]): string[] {
  return [...new Set(wordsOf(before, tiles))].filter((word) => !hasWord(graph, word));
}

/** The words that the game may refuse. */
export function doubtfulAmong({ playable, sure }: Lexicon, words: readonly string[]): string[] {
  return playable === sure ? [] : words.filter((word) => !hasWord(sure, word));
}

/** The same for turns that are played one after another. */
export function doubtfulWordsOfLine(lexicon: Lexicon, position: BoardWithPremiums, line: readonly Action[]): string[] {
  const words = scoreLine(position, line).flatMap((play) => play?.words.map(({ word }) => word) ?? []);
  return doubtfulAmong(lexicon, [...new Set(words)]);
}
