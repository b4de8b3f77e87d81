// Trains the model that reads scores and the tiles left, on drawn lines of text:
// node scripts/run.mjs scripts/train-reader/text/main.ts [--steps N] [--seed N] [--out FILE]

import { loadKernel } from '@/cli/load-reader';
import { NETWORK_FILES } from '@/reading/picture/model/load-networks';
import { MatrixMemory } from '@/reading/picture/model/matrix-memory';
import { Random } from '../render/random';
import { installToolkit, loadTrainingFonts } from '../toolkit';
import { parseTrainingOptions, train } from '../training-run';
import { drawLineExamples, type LineExample } from './line-examples';
import { TextLearner } from './text-learner';

const STRIPS_PER_STEP = 12;
const POOL_SIZE = 6000;
/** Scores and counts are often set in light type, which tiles never are. */
const WEIGHTS = [300, 400, 500, 600, 700, 800];

const options = parseTrainingOptions(7500, NETWORK_FILES.text);
installToolkit();
const fonts = loadTrainingFonts(WEIGHTS);
const random = new Random(options.seed);
const learner = new TextLearner(new MatrixMemory(await loadKernel(), 8), random);
const pool: LineExample[] = [];

await train(learner, options, async (step) => {
  for (let sheet = 0; sheet < (step === 1 ? 60 : 1); sheet++) pool.push(...(await drawLineExamples(random, fonts)));
  pool.splice(0, pool.length - POOL_SIZE);
  for (let strip = 0; strip < STRIPS_PER_STEP; strip++) learner.addGradient(pool);
});
