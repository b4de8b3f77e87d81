// Builds the practice game. The launcher cannot do that itself, since an installed package has no bundler.
import { buildPracticeGame } from './build';

await buildPracticeGame();
