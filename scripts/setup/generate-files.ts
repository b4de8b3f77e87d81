// Generates what the build copies from public/ and the repository does not hold.
import { definitionsRecipe } from './definitions/definitions-recipe';
import { generate } from './generated-files';
import { graphsRecipe } from './graphs-recipe';
import { noticesRecipe } from './notices-recipe';

for (const recipe of [graphsRecipe, definitionsRecipe, noticesRecipe]) generate(recipe);
