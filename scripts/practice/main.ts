// Apart from the launcher, which must run in an installed package, where the bundler is missing.
import { buildPracticeGame } from './build';

await buildPracticeGame();
