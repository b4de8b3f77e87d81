import { editGraph } from '@/dict/join-graphs';
import { openGraph, type WordGraph } from '@/dict/word-graph';
import type { RulesId } from '@/game/rules';

/** The player may use any accepted word. The opponent keeps to Standard. */
export interface PracticeWords {
  readonly accepted: WordGraph;
  readonly standard: WordGraph;
}

/** How each game's two-letter words differ from Standard's, where they do. */
export type TwoLetterWords = Readonly<
  Record<RulesId, { readonly added: readonly string[]; readonly removed: readonly string[] } | null>
>;

const fetchGraph = async (name: string): Promise<WordGraph> =>
  openGraph(await (await fetch(`/${name}.bin`)).arrayBuffer());

export async function fetchWords(rules: RulesId): Promise<PracticeWords> {
  const [accepted, standard, twoLetterWords] = await Promise.all([
    fetchGraph('accepted'),
    fetchGraph('standard'),
    fetch('/two-letter-words.json').then((response): Promise<TwoLetterWords> => response.json()),
  ]);
  const { added = [], removed = [] } = twoLetterWords[rules] ?? {};
  return { accepted: editGraph(accepted, added, removed), standard: editGraph(standard, added, removed) };
}
