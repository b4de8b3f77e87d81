// Generates what the build copies from public/ and the repository does not hold.
import { kernelRecipe } from '@/cli/kernel-recipe';
import { definitionsRecipe } from '@/dict/recipes/definitions/definitions-recipe';
import { generate } from '@/dict/recipes/generated-files';
import { graphsRecipe } from '@/dict/recipes/graphs-recipe';
import { noticesRecipe } from '../release/notices-recipe';

for (const recipe of [graphsRecipe, definitionsRecipe, kernelRecipe, noticesRecipe]) generate(recipe);
