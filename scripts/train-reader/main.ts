// Trains the picture reader's model on drawn squares:
// npm run train:reader "--" [second] [--steps N] [--seed N] [--out FILE]
// The first stage starts from nothing. The second goes on from the stored weights, and adds the other games' traits.
import { writeFileSync } from 'node:fs';
import { loadKernel, loadReader } from '@/cli/load-reader';
import { NETWORK_FILES, networks } from '@/reading/picture/model/load-networks';
import { MatrixMemory } from '@/reading/picture/model/matrix-memory';
import { BATCH_SIZE, SQUARE_NETWORK } from '@/reading/picture/model/square-network';
import { TrainedNetwork } from '@/reading/picture/model/trained-network';
import { drawExamples, type Example } from './examples';
import { GAME_SHARES } from './render/game-traits';
import { Random } from './render/random';
import { FIRST_SHARES } from './render/traits';
import { SquareLearner } from './square-learner';
import { installToolkit, loadTrainingFonts } from './toolkit';
import { parseTrainingOptions, train } from './training-run';

const BATCHES_PER_STEP = 16;
/** Each square is seen once or twice, framed differently. */
const BOARDS_PER_STEP = 4;
const POOL_SIZE = 30_000;
const SECOND_PACE = 0.25;
/** The second stage forgets a little of the first, and weights between the two stages keep what each has learned. */
const SECOND_SHARE = 0.6;

const isSecond = process.argv[2] === 'second';
if (isSecond) process.argv.splice(2, 1);
const shares = isSecond ? [...FIRST_SHARES, ...GAME_SHARES] : FIRST_SHARES;
const options = parseTrainingOptions(isSecond ? 4200 : 12_000, NETWORK_FILES.squares);
installToolkit();
const fonts = loadTrainingFonts();
const kernel = await loadKernel();
if (isSecond) await loadReader();
const random = new Random(isSecond ? `second ${options.seed}` : options.seed);
const learner = new SquareLearner(new MatrixMemory(kernel, 24), random);
if (isSecond) learner.continueFrom(networks().squares, SECOND_PACE);
const pool: Example[] = [];

async function gatherGradient(step: number): Promise<void> {
  for (let board = 0; board < (step === 1 ? 100 : BOARDS_PER_STEP); board++) {
    pool.push(...(await drawExamples(random, fonts, shares)));
  }
  pool.splice(0, pool.length - POOL_SIZE);
  for (let batch = 0; batch < BATCHES_PER_STEP; batch++) {
    learner.addGradient(Array.from({ length: BATCH_SIZE }, () => random.pick(pool)));
  }
}

await train(learner, options, gatherGradient);
if (isSecond) {
  const trained = new TrainedNetwork(kernel, 3, SQUARE_NETWORK, new Uint8Array(learner.toFile()).buffer);
  learner.setBetween(networks().squares, trained, SECOND_SHARE);
  writeFileSync(options.out, learner.toFile());
}
