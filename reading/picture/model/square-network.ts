import type { NetworkShape } from './network';
import { PATCH_CHANNELS, PATCH_SIDE } from './patch';

export const BATCH_SIZE = 16;
/** These are the heads' outputs, rounded up to the kernel's eight columns. */
export const OUTPUT_COUNT = 56;

export const SQUARE_NETWORK: NetworkShape = {
  batchSize: BATCH_SIZE,
  patchSize: [PATCH_SIDE, PATCH_SIDE],
  patchChannels: PATCH_CHANNELS,
  layers: [
    { window: [4, 4], stride: [2, 2], channels: 16 },
    { window: [3, 3], stride: [2, 2], padding: [1, 1], channels: 32 },
    { window: [3, 3], padding: [1, 1], channels: 32 },
    { window: [3, 3], stride: [2, 2], padding: [1, 1], channels: 64 },
    { window: [4, 4], channels: 144 },
    { window: [1, 1], channels: OUTPUT_COUNT },
  ],
};
