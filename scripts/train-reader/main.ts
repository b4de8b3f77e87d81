// Trains the picture reader's model on drawn squares: npm run train:reader -- [--steps N] [--seed N] [--out FILE]
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { MatrixMemory } from '@/reading/picture/model/matrix-memory';
import { BATCH_SIZE } from '@/reading/picture/model/network';
import { projectRoot } from '@/utils/project-root';
import { drawExamples, type Example } from './examples';
import { Learner } from './learner';
import { Random } from './render/random';
import { compileKernel, installToolkit, loadTrainingFonts } from './toolkit';

const BATCHES_PER_STEP = 16;
/** Drawing costs more than learning, so each square is seen about three times, framed differently. */
const BOARDS_PER_STEP = 3;
const POOL_SIZE = 30_000;
const PEAK_RATE = 0.02;
const WARM_UP_STEPS = 30;

/** Stores each weight in one byte, with one scale for the layer. */
function quantised(weights: Float32Array): { scale: number; weights: string } {
  const scale = weights.reduce((largest, weight) => Math.max(largest, Math.abs(weight)), 0) / 127;
  const bytes = Int8Array.from(weights, (weight) => Math.round(weight / scale));
  return { scale, weights: Buffer.from(bytes.buffer).toString('base64') };
}

const { values: options } = parseArgs({
  options: {
    steps: { type: 'string', default: '12000' },
    seed: { type: 'string', default: '1' },
    out: { type: 'string', default: join(projectRoot, 'reading/picture/model/model.generated.json') },
  },
});
const steps = Number(options.steps);
if (!Number.isInteger(steps) || steps < 1) throw new Error('--steps must be a whole number above 0.');

installToolkit();
const fonts = loadTrainingFonts();
const kernel = await compileKernel();
const random = new Random(options.seed);
const learner = new Learner(new MatrixMemory(kernel, 24), random);
const pool: Example[] = [];

function save(): void {
  const layers = learner.network.layers.map(({ weights }) => quantised(weights.values));
  const model = { seed: options.seed, steps, kernel: Buffer.from(kernel).toString('base64'), layers };
  writeFileSync(options.out, `${JSON.stringify(model, null, 1)}\n`);
}

for (let step = 1; step <= steps; step++) {
  for (let board = 0; board < (step === 1 ? 100 : BOARDS_PER_STEP); board++) {
    pool.push(...(await drawExamples(random, fonts)));
  }
  pool.splice(0, pool.length - POOL_SIZE);
  for (let batch = 0; batch < BATCHES_PER_STEP; batch++) {
    learner.addGradient(Array.from({ length: BATCH_SIZE }, () => random.pick(pool)));
  }
  learner.step(PEAK_RATE * Math.min(step / WARM_UP_STEPS, 1.01 - step / steps));
  // The canvases' native memory is freed only between turns of the event loop.
  await nextTurn();
  if (step % Math.ceil(steps / 20) === 0 || step === steps) {
    save();
    const seconds = Math.round(process.cpuUsage().user / 1e6);
    console.log(`step ${step} of ${steps}, ${seconds} s of processor time; errors: ${learner.takeErrors()}`);
  }
}

console.log(`Wrote ${options.out}`);
