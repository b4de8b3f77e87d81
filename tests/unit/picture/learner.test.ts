import { expect, test } from 'vitest';
import { loadKernel } from '@/cli/load-reader';
import { MatrixMemory } from '@/reading/picture/model/matrix-memory';
import { BATCH_SIZE } from '@/reading/picture/model/square-network';
import { drawExamples } from '@/scripts/train-reader/examples';
import { transposed } from '@/scripts/train-reader/optimiser';
import { Random } from '@/scripts/train-reader/render/random';
import { FIRST_SHARES } from '@/scripts/train-reader/render/traits';
import { SquareLearner } from '@/scripts/train-reader/square-learner';
import { range, sum } from '@/utils/statistics';
import { fonts } from './drawn-game';

const kernel = await loadKernel();

test('the kernel agrees with a plain matrix product', () => {
  const [memory, random] = [new MatrixMemory(kernel, 1), new Random(1)];
  const [left, right, product] = [memory.matrix(5, 12), memory.matrix(5, 16), memory.matrix(12, 16)];
  for (const { values } of [left, right]) values.set(values.map(() => random.below(19) - 9));
  product.values.fill(1);
  memory.multiplyAdd(product, transposed(left), right);
  const entry = (row, col) =>
    1 + sum(range(5).map((inner) => left.values[12 * inner + row] * right.values[16 * inner + col]));
  expect([...product.values]).toEqual(range(12 * 16).map((index) => entry(index >> 4, index % 16)));
});

async function train(seed, steps) {
  const random = new Random(seed);
  const learner = new SquareLearner(new MatrixMemory(kernel, 24), random);
  const examples = (await drawExamples(random, fonts, FIRST_SHARES)).slice(0, BATCH_SIZE);
  for (let step = 0; step < steps; step++) {
    if (step === steps - 5) learner.takeErrors();
    learner.addGradient(examples);
    learner.step(0.01);
  }
  return { errors: learner.takeErrors(), weights: [...learner.network.layers[0].weights.values] };
}

test('training learns a few squares by heart, and the same seed gives the same weights', async () => {
  const { errors } = await train(1, 25);
  expect(Number(/kind ([\d.]+)%/.exec(errors)[1])).toBeLessThan(15);
  expect(await train(1, 2)).toEqual(await train(1, 2));
});
