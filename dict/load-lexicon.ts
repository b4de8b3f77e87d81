import type { Problem } from '@/game/problem';
import type { BuiltInDictionary, WordChoice } from '@/protocol/words';
import { capitalise } from '@/utils/wording';
import { buildGraph } from './build-graph';
import { editGraph } from './edit-graph';
import { type ImportedGraph, readImportedGraph } from './imported-graphs';
import type { Lexicon } from './lexicon';
import { uniteGraphs } from './unite-graphs';
import { openGraph, type WordGraph } from './word-graph';

/** `path` is inside the built extension, with no leading slash. */
export type ReadFile = (path: string) => Promise<ArrayBuffer>;

export interface LoadedLexicon {
  readonly lexicon: Lexicon;
  /** What could not be loaded, and what stands in for it. */
  readonly notices: Problem[];
}

/** Where a dictionary is damaged, the first of these that is sound takes its place. */
const FALLBACKS: readonly BuiltInDictionary[] = ['standard', 'extended', 'everyday'];
const REINSTALL = 'Install Words with Hints again to mend it.';

const NOTHING_IMPORTED: ImportedGraph = {
  ok: false,
  problem: { code: 'nothing-imported', message: 'No word list has been imported.' },
};

/** Resolves with null where the graph is missing or damaged. */
export function readBuiltInGraph(readFile: ReadFile, name: BuiltInDictionary): Promise<WordGraph | null> {
  return readFile(`dictionaries/${name}.bin`)
    .then(openGraph)
    .catch(() => null);
}

/** Changes each distinct graph once, so that fields which were one graph still are. */
function changeGraphs<Graphs extends Partial<Lexicon>>(
  graphs: Graphs,
  change: (graph: WordGraph) => WordGraph,
): Graphs {
  const changed = new Map([...new Set(Object.values(graphs))].map((graph) => [graph, change(graph)]));
  return Object.fromEntries(Object.entries(graphs).map(([field, graph]) => [field, changed.get(graph)])) as Graphs;
}

/** The loader reads a built-in dictionary when it is first needed, and rejects only where none can be read. */
export function createLexiconLoader(
  readFile: ReadFile,
  readImported: (id: string) => Promise<ImportedGraph> = readImportedGraph,
): (choice: WordChoice) => Promise<LoadedLexicon> {
  const opened = new Map<BuiltInDictionary, WordGraph>();

  const openOrFallBack = async (wanted: BuiltInDictionary, notices: Problem[]): Promise<WordGraph> => {
    for (const name of new Set([wanted, ...FALLBACKS])) {
      const graph = opened.get(name) ?? (await readBuiltInGraph(readFile, name));
      if (!graph) continue;
      opened.set(name, graph);
      if (name !== wanted) {
        const message = `The ${capitalise(wanted)} dictionary is damaged, so ${capitalise(name)} stands in for it. ${REINSTALL}`;
        notices.push({ code: 'dictionary-damaged', message });
      }
      return graph;
    }
    throw new Error(`The built-in dictionaries are damaged. ${REINSTALL}`);
  };

  const loadBuiltIn = async (name: BuiltInDictionary, notices: Problem[]): Promise<Lexicon> => {
    const [standard, everyday, extended] = await Promise.all([
      openOrFallBack('standard', notices),
      openOrFallBack('everyday', notices),
      name === 'extended' ? openOrFallBack(name, notices) : undefined,
    ]);
    const playable = extended ?? standard;
    // Extended may stand in for Standard, but a word is not trusted for being in Extended.
    const trusted = opened.get('standard') ?? opened.get('everyday') ?? buildGraph([]);
    return { playable, suggested: name === 'everyday' ? everyday : playable, trusted, everyday };
  };

  return async ({ dictionary, addImported, importId, added, removed }) => {
    const notices: Problem[] = [];
    const base = dictionary === 'own' ? 'standard' : dictionary;
    let lexicon = await loadBuiltIn(base, notices);
    if (dictionary === 'own' || (addImported && importId !== null)) {
      const imported = importId === null ? NOTHING_IMPORTED : await readImported(importId);
      if (imported.ok) {
        const { playable, suggested } = lexicon;
        const combine = (graph: WordGraph): WordGraph =>
          dictionary === 'own' ? imported.graph : uniteGraphs(graph, imported.graph);
        lexicon = { ...lexicon, ...changeGraphs({ playable, suggested }, combine) };
      } else {
        const { code, message } = imported.problem;
        notices.push({ code, message: `${message} ${capitalise(base)} is in use.` });
      }
    }
    if (added.length + removed.length > 0) lexicon = changeGraphs(lexicon, (graph) => editGraph(graph, added, removed));
    return { lexicon, notices };
  };
}
