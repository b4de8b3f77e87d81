import { fromBase64 } from '@/utils/base64';
import { MatrixMemory } from './matrix-memory';
import model from './model.generated.json';
import { Network, type NetworkShape } from './network';

/** A layer's weights are stored as one byte each, in base 64, to be multiplied by `scale`. */
export interface StoredLayer {
  readonly scale: number;
  readonly weights: string;
}

/** Both networks run on the kernel that is stored with the square model. */
export function storedKernel(): Uint8Array<ArrayBuffer> {
  return fromBase64(model.kernel);
}

export function loadNetwork(shape: NetworkShape, layers: readonly StoredLayer[], megabytes: number): Network {
  const network = new Network(new MatrixMemory(storedKernel(), megabytes), shape);
  for (const [depth, { scale, weights }] of layers.entries()) {
    const steps = new Int8Array(fromBase64(weights).buffer);
    const { values } = network.layers[depth].weights;
    for (let at = 0; at < values.length; at++) values[at] = steps[at] * scale;
  }
  return network;
}
