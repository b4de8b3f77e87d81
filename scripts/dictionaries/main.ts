// Generates what the build copies from public/ and the repository does not hold.
import { generate } from './generated-files';
import { graphsRecipe } from './graphs-recipe';

generate(graphsRecipe);
