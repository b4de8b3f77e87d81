// A network's file holds each layer in turn: a scale, as a little-endian 64-bit float, and then one signed byte for each
// weight, row by row. Since the weights are whole numbers already, a trained network runs in those, at twice the speed.

import { MatrixMemory } from './matrix-memory';
import { firstRows, Network, type NetworkShape } from './network';

export const SCALE_BYTES = Float64Array.BYTES_PER_ELEMENT;
const STRIP_WIDTH = 8;

/** Puts a layer's weights in the order that `multiplyWhole` takes them. */
function packWeights(steps: Int8Array, colCount: number, packed: Int16Array): void {
  let to = 0;
  for (let strip = 0; strip < colCount; strip += STRIP_WIDTH) {
    for (let first = strip; first < steps.length; first += 2 * colCount) {
      for (let at = first; at < first + STRIP_WIDTH; at++) {
        packed[to++] = steps[at];
        packed[to++] = steps[at + colCount];
      }
    }
  }
}

export class TrainedNetwork extends Network {
  private readonly wholeLayers: readonly { readonly scale: number; readonly packed: Int16Array }[];
  private readonly wholeInput: Int16Array;

  constructor(kernel: WebAssembly.Module, megabytes: number, shape: NetworkShape, file: ArrayBuffer) {
    super(new MatrixMemory(kernel, megabytes), shape);
    let start = 0;
    this.wholeLayers = this.layers.map(({ weights: { values, cols } }) => {
      const scale = new DataView(file).getFloat64(start, true);
      const steps = new Int8Array(file, start + SCALE_BYTES, values.length);
      start += SCALE_BYTES + values.length;
      // A training run may go on from these.
      for (let at = 0; at < values.length; at++) values[at] = steps[at] * scale;
      const packed = this.memory.wholeNumbers(values.length);
      packWeights(steps, cols.length, packed);
      return { scale, packed };
    });
    this.wholeInput = this.memory.wholeNumbers(Math.max(...this.layers.map(({ input }) => input.values.length)));
  }

  override run(share = 1): void {
    for (const [depth, { input, output }] of this.layers.entries()) {
      const { scale, packed } = this.wholeLayers[depth];
      const product = firstRows(output, share);
      const lastByte = input.rows[product.rows.length - 1] + input.cols[input.cols.length - 1];
      const used = input.values.subarray(0, lastByte / Float32Array.BYTES_PER_ELEMENT + 1);
      const step = this.memory.roundToWhole(used, this.wholeInput);
      // What lies past the part that is worked out must read as padding.
      if (share < 1) output.values.fill(0);
      const least = output.values === this.scores ? Number.NEGATIVE_INFINITY : 0;
      this.memory.multiplyWhole(product, input, this.wholeInput, packed, step * scale, least);
    }
  }
}
