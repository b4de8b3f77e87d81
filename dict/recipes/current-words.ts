import { isSlur } from '../slurs';
import { withEnding, withS } from './definitions/inflect';
import type { WordEvidence } from './word-evidence';

/** The maker's announcement, a whole list and a picture of the game were not typed in the haste of play. */
const UNTYPED_SOURCES = ['zynga2017', 'slinky', 'pictures'];

export interface CurrentSources {
  readonly standard: readonly string[];
  readonly wordList: ReadonlySet<string>;
  /** SCOWL to level 60, in all dialects. */
  readonly scowl: ReadonlySet<string>;
  readonly evidence: WordEvidence;
}

/** No word is in both parts. */
export interface CurrentParts {
  readonly sure: string[];
  readonly likely: string[];
}

/** Two-letter words are too short for a verb's endings to mean anything. */
const inflectionsOf = (word: string): string[] =>
  word.length === 2 ? withS(word) : [...withS(word), ...withEnding(word, 'ED'), ...withEnding(word, 'ING')];

/** One source may have mistyped a word, so it needs a second sign. */
function findConfirmed({ wordList, scowl, evidence: { accepted } }: CurrentSources): string[] {
  // Nobody makes the same typo in a word and in its inflection.
  const paired = [...accepted.keys()].flatMap((word) =>
    inflectionsOf(word).flatMap((form) => (word.length > 2 && accepted.has(form) ? [word, form] : [])),
  );
  const hasSecondSign = (word: string, sources: readonly string[]): boolean =>
    sources.length > 1 ||
    UNTYPED_SOURCES.includes(sources[0]) ||
    wordList.has(word) ||
    scowl.has(word) ||
    paired.includes(word);
  return [...accepted].filter(([word, sources]) => hasSecondSign(word, sources)).map(([word]) => word);
}

/** Our best estimate of the words that the game accepts today. */
export function chooseCurrentWords(sources: CurrentSources): CurrentParts {
  const { wordList, scowl, evidence } = sources;
  const inStandard = new Set(sources.standard);
  const refusalsOf = (word: string): number => evidence.refused.get(word)?.length ?? 0;
  const isUndisputed = (word: string): boolean => refusalsOf(word) === 0 && !isSlur(word);

  const confirmed = findConfirmed(sources).filter((word) => !inStandard.has(word) && !isSlur(word));
  // One refusal may be a guess. Two sources outweigh it, and against one the word is only likely.
  const seenAccepted = confirmed.filter((word) => refusalsOf(word) < 2);
  const sure = new Set(seenAccepted.filter((word) => (evidence.accepted.get(word)?.length ?? 0) > refusalsOf(word)));
  // In a test of five-letter words, the game accepted most of those that both lists have.
  const guessed = [...scowl, ...[...sure].flatMap(inflectionsOf)].filter(
    (word) => wordList.has(word) && isUndisputed(word),
  );
  return {
    sure: [...sources.standard.filter(isUndisputed), ...sure],
    likely: [...new Set([...seenAccepted, ...guessed])].filter(
      (word) => word.length > 2 && !inStandard.has(word) && !sure.has(word),
    ),
  };
}
