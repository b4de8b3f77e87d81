// Runs a small convolutional network on patches of a picture. Each layer is one matrix product over tables of offsets
// (see `Matrix`), so that a single WebAssembly SIMD kernel does all the arithmetic, for the trainer too. That kernel is
// why the extension's content security policy has `wasm-unsafe-eval`.

import type { Matrix, MatrixMemory } from './matrix-memory';

/** The first figure is for the rows, and the second for the columns. */
type Pair = readonly [number, number];

/** A layer is a convolution without a bias. One whose window covers its whole input is a dense layer. */
interface LayerShape {
  readonly window: Pair;
  readonly stride?: Pair;
  /** The first layer can have none. */
  readonly padding?: Pair;
  /** The kernel needs a multiple of eight. */
  readonly channels: number;
}

interface FeatureMap {
  readonly values: Float32Array;
  readonly size: Pair;
  readonly channels: number;
}

export interface NetworkShape {
  /** This many patches go through the network together. */
  readonly batchSize: number;
  readonly patchSize: Pair;
  readonly patchChannels: number;
  readonly layers: readonly LayerShape[];
}

/** `output = input * weights`, with a row of `input` and `output` for each place of the window in each patch. */
export interface Layer {
  readonly input: Matrix;
  readonly weights: Matrix;
  readonly output: Matrix;
}

/** The kernel takes rows in fours. */
export const firstRows = (matrix: Matrix, share: number): Matrix => ({
  ...matrix,
  rows: matrix.rows.subarray(0, 4 * Math.ceil((share * matrix.rows.length) / 4)),
});

export class Network {
  readonly layers: Layer[] = [];
  readonly patches: Float32Array;
  readonly scores: Float32Array;

  constructor(
    protected readonly memory: MatrixMemory,
    { batchSize, patchSize, patchChannels, layers }: NetworkShape,
  ) {
    const newMap = (size: Pair, channels: number): FeatureMap => ({
      values: memory.floats(batchSize * size[0] * size[1] * channels),
      size,
      channels,
    });
    let source = newMap(patchSize, patchChannels);
    this.patches = source.values;
    for (const [index, { window, stride = [1, 1] as const, channels }] of layers.entries()) {
      const [rows, cols] = [0, 1].map((axis) => Math.floor((source.size[axis] - window[axis]) / stride[axis]) + 1);
      const padding = layers[index + 1]?.padding ?? [0, 0];
      const target = newMap([rows + 2 * padding[0], cols + 2 * padding[1]], channels);
      const places = (map: FeatureMap, spacing: Pair, margin: Pair): Int32Array =>
        memory.offsets(batchSize * rows * cols, (place) => {
          const patch = Math.floor(place / (rows * cols));
          const row = (Math.floor(place / cols) % rows) * spacing[0] + margin[0];
          const col = (place % cols) * spacing[1] + margin[1];
          return ((patch * map.size[0] + row) * map.size[1] + col) * map.channels;
        });
      const [windowLine, sourceLine] = [window[1] * source.channels, source.size[1] * source.channels];
      const taps = memory.offsets(
        window[0] * windowLine,
        (tap) => Math.floor(tap / windowLine) * sourceLine + (tap % windowLine),
      );
      const weights = memory.matrix(taps.length, channels);
      this.layers.push({
        input: { values: source.values, rows: places(source, stride, [0, 0]), cols: taps },
        weights,
        output: { values: target.values, rows: places(target, [1, 1], padding), cols: weights.cols },
      });
      source = target;
    }
    this.scores = source.values;
  }

  /** Fills `scores` from `patches`. With a `share` below 1, only that first part of them is worked out. */
  run(share = 1): void {
    for (const { input, weights, output } of this.layers) {
      output.values.fill(0);
      this.memory.multiplyAdd(firstRows(output, share), input, weights);
      if (output.values !== this.scores) this.memory.keepWherePositive(output.values, output.values);
    }
  }
}
