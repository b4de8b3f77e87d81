import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Lexicon } from '../../dict/lexicon';
import { openGraph, type WordGraph } from '../../dict/word-graph';
import type { BuiltInDictionary } from '../../game/words';
import { projectRoot } from '../project-root';
import { generate } from './generated-files';
import { graphsRecipe } from './graphs-recipe';

// An installed package holds the built extension, and none of the sources.
const isCheckout = existsSync(join(projectRoot, 'scripts', 'dictionaries'));

async function readGraph(name: BuiltInDictionary): Promise<WordGraph> {
  const folder = join(projectRoot, isCheckout ? 'public' : '.output/chrome-mv3');
  return openGraph(new Uint8Array(await readFile(join(folder, 'dictionaries', `${name}.bin`))).buffer);
}

/** A built-in dictionary for programs under Node. In a checkout, it is built first where need be. */
export async function loadBuiltInLexicon(name: BuiltInDictionary): Promise<Lexicon> {
  if (isCheckout) generate(graphsRecipe);
  const [standard, everyday] = await Promise.all([readGraph('standard'), readGraph('everyday')]);
  const playable = name === 'extended' ? await readGraph(name) : standard;
  return { playable, suggested: name === 'everyday' ? everyday : playable, trusted: standard, everyday };
}
