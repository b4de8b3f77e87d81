// Runs a small convolutional network on patches of a picture. Each layer is one matrix product over tables of offsets
// (see `Matrix`), so that a single WebAssembly SIMD kernel does all the arithmetic, for the trainer too. That kernel is
// why the extension's content security policy has `wasm-unsafe-eval`.

import type { Matrix, MatrixMemory } from './matrix-memory';
import { PATCH_CHANNELS, PATCH_SIDE } from './patch';

/** This many patches go through the network together. */
export const BATCH_SIZE = 16;
/** The heads' outputs, rounded up to the kernel's eight columns. */
export const OUTPUT_COUNT = 56;

interface Shape {
  readonly window: number;
  readonly stride: number;
  readonly padding: number;
  readonly channels: number;
}

/** Convolutions without biases. The last two cover their whole input, which makes them dense layers. */
const SHAPES: readonly Shape[] = [
  { window: 4, stride: 2, padding: 0, channels: 16 },
  { window: 3, stride: 2, padding: 1, channels: 32 },
  { window: 3, stride: 1, padding: 1, channels: 32 },
  { window: 3, stride: 2, padding: 1, channels: 64 },
  { window: 4, stride: 1, padding: 0, channels: 120 },
  { window: 1, stride: 1, padding: 0, channels: OUTPUT_COUNT },
];

/** `output = input * weights`, with a row of `input` and `output` for each place of the window in each patch. */
export interface Layer {
  readonly input: Matrix;
  readonly weights: Matrix;
  readonly output: Matrix;
}

export class Network {
  readonly layers: Layer[] = [];
  readonly patches: Float32Array;
  readonly scores: Float32Array;

  constructor(private readonly memory: MatrixMemory) {
    this.patches = memory.floats(BATCH_SIZE * PATCH_SIDE ** 2 * PATCH_CHANNELS);
    let source = { values: this.patches, side: PATCH_SIDE, channels: PATCH_CHANNELS };
    for (const [index, { window, stride, channels }] of SHAPES.entries()) {
      const steps = Math.floor((source.side - window) / stride) + 1;
      const padding = SHAPES[index + 1]?.padding ?? 0;
      const side = steps + 2 * padding;
      const target = { values: memory.floats(BATCH_SIZE * side * side * channels), side, channels };
      const places = (map: typeof source, spacing: number, margin: number): Int32Array =>
        memory.offsets(BATCH_SIZE * steps * steps, (place) => {
          const patch = Math.floor(place / steps ** 2);
          const y = (Math.floor(place / steps) % steps) * spacing + margin;
          const x = (place % steps) * spacing + margin;
          return ((patch * map.side + y) * map.side + x) * map.channels;
        });
      const [windowLine, sourceLine] = [window * source.channels, source.side * source.channels];
      const taps = memory.offsets(
        window * windowLine,
        (tap) => Math.floor(tap / windowLine) * sourceLine + (tap % windowLine),
      );
      const weights = memory.matrix(taps.length, channels);
      this.layers.push({
        input: { values: source.values, rows: places(source, stride, 0), cols: taps },
        weights,
        output: { values: target.values, rows: places(target, 1, padding), cols: weights.cols },
      });
      source = target;
    }
    this.scores = source.values;
  }

  /** Fills `scores` from the first `count` of `patches`. */
  run(count = BATCH_SIZE): void {
    const share = (4 * Math.ceil(count / 4)) / BATCH_SIZE;
    for (const { input, weights, output } of this.layers) {
      output.values.fill(0);
      const rows = output.rows.subarray(0, share * output.rows.length);
      this.memory.multiplyAdd({ ...output, rows }, input, weights);
      if (output.values !== this.scores) this.memory.keepWherePositive(output.values, output.values);
    }
  }
}
