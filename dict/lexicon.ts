import type { WordGraph } from './word-graph';

/** The word graphs in use, with the player's own changes applied. Two fields may be one and the same graph. */
export interface Lexicon {
  /** Every word that may be formed: cross words, and the opponent's plays. */
  readonly playable: WordGraph;
  /** The main words to suggest. It differs from `playable` only for Everyday. */
  readonly suggested: WordGraph;
  /**
   * The words that the game is known to accept, added and learned ones too. Any other is marked as doubtful. Where
   * nothing is known of the game this is `playable`, so that none is marked.
   */
  readonly sure: WordGraph;
  /** The words that the "everyday words only" filter allows. */
  readonly everyday: WordGraph;
}

/** Changes each distinct graph once, so that fields which were one graph still are. */
export function changeGraphs<Graphs extends Partial<Lexicon>>(
  graphs: Graphs,
  change: (graph: WordGraph) => WordGraph,
): Graphs {
  const changed = new Map([...new Set(Object.values(graphs))].map((graph) => [graph, change(graph)]));
  return Object.fromEntries(Object.entries(graphs).map(([field, graph]) => [field, changed.get(graph)])) as Graphs;
}
