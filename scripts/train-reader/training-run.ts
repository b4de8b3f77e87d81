import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { projectRoot } from '@/utils/project-root';
import type { Learner } from './learner';

export interface TrainingOptions {
  readonly steps: number;
  readonly seed: string;
  readonly out: string;
}

const PEAK_RATE = 0.02;
const WARM_UP_STEPS = 30;

export function parseTrainingOptions(defaultSteps: number, modelPath: string): TrainingOptions {
  const { values } = parseArgs({
    options: {
      steps: { type: 'string', default: String(defaultSteps) },
      seed: { type: 'string', default: '1' },
      out: { type: 'string', default: join(projectRoot, 'public', modelPath) },
    },
  });
  const steps = Number(values.steps);
  if (!Number.isInteger(steps) || steps < 1) throw new Error('--steps must be a whole number above 0.');
  return { ...values, steps };
}

/** Calls `gatherGradient` before each step, and saves the model now and then. */
export async function train(
  learner: Learner,
  { steps, out }: TrainingOptions,
  gatherGradient: (step: number) => Promise<void>,
): Promise<void> {
  for (let step = 1; step <= steps; step++) {
    await gatherGradient(step);
    learner.step(PEAK_RATE * Math.min(step / WARM_UP_STEPS, 1.01 - step / steps));
    // The canvases' native memory is freed only between turns of the event loop.
    await nextTurn();
    if (step % Math.ceil(steps / 20) === 0 || step === steps) {
      writeFileSync(out, learner.toFile());
      const seconds = Math.round(process.cpuUsage().user / 1e6);
      console.log(`step ${step} of ${steps}, ${seconds} s of processor time; errors: ${learner.takeErrors()}`);
    }
  }
  console.log(`Wrote ${out}`);
}
