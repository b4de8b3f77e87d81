// Generates what the build copies from public/ and the repository does not hold.
import { definitionsRecipe } from '@/dict/recipes/definitions/definitions-recipe';
import { generate } from '@/dict/recipes/generated-files';
import { graphsRecipe } from '@/dict/recipes/graphs-recipe';
import { noticesRecipe } from '../release/notices-recipe';

for (const recipe of [graphsRecipe, definitionsRecipe, noticesRecipe]) generate(recipe);
