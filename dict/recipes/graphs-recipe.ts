import { buildGraph } from '../build-graph';
import type { Recipe } from './generated-files';
import { readWordSources, WORD_SOURCE_INPUTS } from './word-sources';

export const graphsRecipe: Recipe = {
  folder: 'dictionaries',
  inputs: [...WORD_SOURCE_INPUTS, 'dict/recipes/graphs-recipe.ts', 'dict/build-graph.ts', 'dict/word-graph.ts'],
  make: () =>
    Object.fromEntries(
      Object.entries(readWordSources()).map(([name, words]) => {
        const { buffer, byteOffset, byteLength } = buildGraph(words);
        return [`${name}.bin`, new Uint8Array(buffer, byteOffset, byteLength)];
      }),
    ),
};
