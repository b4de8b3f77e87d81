import type { Problem } from '@/game/problem';
import type { RulesId } from '@/game/rules';
import {
  type BuiltInDictionary,
  builtInFor,
  defaultDictionaryOf,
  GAME_WORDS,
  type GraphName,
  type WordChoice,
} from '@/protocol/words';
import { NotDownloadedError } from '@/utils/errors';
import { capitalise } from '@/utils/wording';
import { buildGraph } from './build-graph';
import { type ImportedGraph, readImportedGraph } from './imported-graphs';
import { editGraph, uniteGraphs } from './join-graphs';
import { changeGraphs, type Lexicon } from './lexicon';
import { hasWord, listWords, openGraph, type WordGraph } from './word-graph';

/** `path` is inside the built extension or web app, with no leading slash. */
export type ReadFile = (path: string) => Promise<ArrayBuffer>;

export interface LoadedLexicon {
  readonly lexicon: Lexicon;
  /** The game is known to accept the word. Where nothing is known of the game, only the player can vouch for one. */
  isSure(word: string): boolean;
  /** What could not be loaded, and what stands in for it. */
  readonly notices: Problem[];
}

/** Where a dictionary is damaged, the first of these that is sound takes its place. */
const FALLBACKS: readonly BuiltInDictionary[] = ['standard', 'current', 'extended', 'everyday'];
const REINSTALL = 'Install Words with Hints again to mend it.';

const NOTHING_IMPORTED: ImportedGraph = {
  ok: false,
  problem: { code: 'nothing-imported', message: 'No word list has been imported.' },
};

/** Resolves with null where the graph is missing or damaged. */
export function readBuiltInGraph(readFile: ReadFile, name: GraphName): Promise<WordGraph | null> {
  return readFile(`dictionaries/${name}.bin`)
    .then(openGraph)
    .catch((error: unknown) => (error instanceof NotDownloadedError ? Promise.reject(error) : null));
}

function sureWordsOf(graph: WordGraph, sure: WordGraph): WordGraph {
  return editGraph(graph, [], graph === sure ? [] : listWords(graph).filter((word) => !hasWord(sure, word)));
}

/** A learned word may be rare, so it never counts as an everyday word. */
function withLearned(lexicon: Lexicon, learned: readonly string[]): Lexicon {
  const { playable, suggested, sure } = lexicon;
  const graphs = suggested === playable ? { playable, suggested, sure } : { playable, sure };
  return { ...lexicon, ...changeGraphs(graphs, (graph) => editGraph(graph, learned, [])) };
}

/** The loader reads a built-in dictionary when it is first needed, and rejects only where none can be read. */
export function createLexiconLoader(
  readFile: ReadFile,
  readImported: (id: string) => Promise<ImportedGraph> = readImportedGraph,
): (choice: WordChoice) => Promise<LoadedLexicon> {
  const opened = new Map<GraphName, WordGraph>();

  const open = async (name: GraphName): Promise<WordGraph | null> => {
    const graph = opened.get(name) ?? (await readBuiltInGraph(readFile, name));
    if (graph) opened.set(name, graph);
    return graph;
  };

  const openOrFallBack = async (wanted: BuiltInDictionary, notices: Problem[]): Promise<WordGraph> => {
    for (const name of new Set([wanted, ...FALLBACKS])) {
      const graph = await open(name);
      if (!graph) continue;
      if (name !== wanted) {
        const message = `The ${capitalise(wanted)} dictionary is damaged, so ${capitalise(name)} stands in for it. ${REINSTALL}`;
        notices.push({ code: 'dictionary-damaged', message });
      }
      return graph;
    }
    throw new Error(`The built-in dictionaries are damaged. ${REINSTALL}`);
  };

  /** A wider dictionary may stand in for a damaged one, but no word is sure for being in it. */
  const openSure = async (name: BuiltInDictionary, notices: Problem[]): Promise<WordGraph> => {
    if (name !== 'standard') {
      const sure = await open('sure');
      if (sure) return sure;
      const message = `The list of sure words is damaged, so more plays are marked as doubtful. ${REINSTALL}`;
      notices.push({ code: 'dictionary-damaged', message });
    }
    return (await open('standard')) ?? (await open('everyday')) ?? buildGraph([]);
  };

  const loadBuiltIn = async (name: BuiltInDictionary, rules: RulesId, notices: Problem[]): Promise<Lexicon> => {
    const { twoLetterWords, hasEvidence } = GAME_WORDS[rules];
    let [playable, everyday] = await Promise.all([
      openOrFallBack(name === 'everyday' ? defaultDictionaryOf(rules) : name, notices),
      openOrFallBack('everyday', notices),
    ]);
    if (twoLetterWords) {
      const { added, removed } = twoLetterWords;
      const inStandard = listWords((await open('standard')) ?? playable, 2);
      const wanted = [...inStandard, ...added].filter((word) => !removed.includes(word));
      const unwanted = listWords(playable, 2).filter((word) => !wanted.includes(word));
      playable = editGraph(playable, wanted, unwanted);
      everyday = editGraph(everyday, [], removed);
    }
    const sure = hasEvidence ? await openSure(name, notices) : playable;
    return { playable, suggested: name === 'everyday' ? everyday : playable, sure, everyday };
  };

  return async ({ rules, dictionary, addImported, importId, added, removed, learned, sureOnly }) => {
    const { hasEvidence } = GAME_WORDS[rules];
    const notices: Problem[] = [];
    const base = builtInFor(dictionary, rules);
    let lexicon = await loadBuiltIn(base, rules, notices);
    let ownGraph: WordGraph | undefined;
    if (dictionary === 'own' || (addImported && importId !== null)) {
      const imported = importId === null ? NOTHING_IMPORTED : await readImported(importId);
      if (imported.ok) {
        ownGraph = imported.graph;
        const { playable, suggested } = lexicon;
        const combine = (graph: WordGraph): WordGraph =>
          dictionary === 'own' ? imported.graph : uniteGraphs(graph, imported.graph);
        lexicon = { ...lexicon, ...changeGraphs({ playable, suggested }, combine) };
        if (!hasEvidence) lexicon = { ...lexicon, sure: lexicon.playable };
      } else {
        const { code, message } = imported.problem;
        notices.push({ code, message: `${message} ${capitalise(base)} is in use.` });
      }
    }
    lexicon = changeGraphs(withLearned(lexicon, learned), (graph) => editGraph(graph, added, removed));
    if (sureOnly) {
      const { playable, suggested, sure } = lexicon;
      lexicon = { ...lexicon, ...changeGraphs({ playable, suggested }, (graph) => sureWordsOf(graph, sure)) };
    }
    const isPlayersWord = (word: string): boolean =>
      added.includes(word) || learned.includes(word) || (ownGraph !== undefined && hasWord(ownGraph, word));
    const isSure = (word: string): boolean => hasWord(lexicon.sure, word) && (hasEvidence || isPlayersWord(word));
    return { lexicon, isSure, notices };
  };
}
