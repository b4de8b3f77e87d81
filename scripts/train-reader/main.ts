// Trains the picture reader's model on drawn squares: npm run train:reader -- [--steps N] [--seed N] [--out FILE]
import { MatrixMemory } from '@/reading/picture/model/matrix-memory';
import { BATCH_SIZE } from '@/reading/picture/model/square-network';
import { drawExamples, type Example } from './examples';
import { Random } from './render/random';
import { SquareLearner } from './square-learner';
import { compileKernel, installToolkit, loadTrainingFonts } from './toolkit';
import { parseTrainingOptions, train } from './training-run';

const BATCHES_PER_STEP = 16;
/** Each square is seen once or twice, framed differently. */
const BOARDS_PER_STEP = 4;
const POOL_SIZE = 30_000;

const options = parseTrainingOptions(12_000, 'reading/picture/model/model.generated.json');
installToolkit();
const fonts = loadTrainingFonts();
const kernel = await compileKernel();
const random = new Random(options.seed);
const learner = new SquareLearner(new MatrixMemory(kernel, 24), random);
const pool: Example[] = [];

async function gatherGradient(step: number): Promise<void> {
  for (let board = 0; board < (step === 1 ? 100 : BOARDS_PER_STEP); board++) {
    pool.push(...(await drawExamples(random, fonts)));
  }
  pool.splice(0, pool.length - POOL_SIZE);
  for (let batch = 0; batch < BATCHES_PER_STEP; batch++) {
    learner.addGradient(Array.from({ length: BATCH_SIZE }, () => random.pick(pool)));
  }
}

await train(learner, options, gatherGradient, { kernel: Buffer.from(kernel).toString('base64') });
