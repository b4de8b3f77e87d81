import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type BuiltInDictionary, plainChoice, type WordChoice } from '@/protocol/words';
import { projectRoot } from '@/utils/project-root';
import type { Lexicon } from '../lexicon';
import { createLexiconLoader, type LoadedLexicon, type ReadFile } from '../load-lexicon';
import type { WordGraph } from '../word-graph';
import { generate, type Recipe } from './generated-files';
import { graphsRecipe } from './graphs-recipe';

// An installed package holds the built extension, and none of the sources.
const isCheckout = existsSync(join(projectRoot, 'dict', 'recipes'));

/** Reads a generated file under Node, as the extension would from its own package. */
export const readGeneratedFile: ReadFile = async (path) =>
  new Uint8Array(await readFile(join(projectRoot, isCheckout ? 'public' : '.output/chrome-mv3', path))).buffer;

/** In a checkout, generated files are built first where need be. */
export function generateInCheckout(recipe: Recipe): void {
  if (isCheckout) generate(recipe);
}

export const generateGraphs = (): void => generateInCheckout(graphsRecipe);

/** The words of a choice, for programs under Node. `ownGraph` is its imported list. */
export async function loadWords(choice: WordChoice, ownGraph?: WordGraph): Promise<LoadedLexicon> {
  generateGraphs();
  const loaded = await createLexiconLoader(
    readGeneratedFile,
    ownGraph && (async () => ({ ok: true, graph: ownGraph })),
  )(choice);
  // Checks and benchmarks must not run on a stand-in.
  if (loaded.notices.length > 0) throw new Error('A built-in dictionary is damaged. Install Words with Hints again.');
  return loaded;
}

/** A built-in dictionary just as it is shipped. Of them, only Standard holds slurs. */
export async function loadBuiltInLexicon(name: BuiltInDictionary): Promise<Lexicon> {
  return (await loadWords(plainChoice(name))).lexicon;
}
