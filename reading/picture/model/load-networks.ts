import type { ReadFile } from '@/dict/load-lexicon';
import { TEXT_NETWORK } from '../text/text-network';
import { SQUARE_NETWORK } from './square-network';
import { TrainedNetwork } from './trained-network';

/** The build compiles it from `kernel.as`. */
export const KERNEL_FILE = 'kernel/kernel.wasm';
export const NETWORK_FILES = { squares: 'networks/squares.bin', text: 'networks/text.bin' } as const;

type Networks = Readonly<Record<keyof typeof NETWORK_FILES, TrainedNetwork>>;

let loaded: Networks | undefined;

/** No picture can be read before this has resolved. */
export async function loadNetworks(readFile: ReadFile): Promise<void> {
  const [code, squares, text] = await Promise.all(
    [KERNEL_FILE, NETWORK_FILES.squares, NETWORK_FILES.text].map((path) => readFile(path)),
  );
  const kernel = new WebAssembly.Module(code);
  loaded = {
    squares: new TrainedNetwork(kernel, 3, SQUARE_NETWORK, squares),
    text: new TrainedNetwork(kernel, 1, TEXT_NETWORK, text),
  };
}

export function networks(): Networks {
  if (!loaded) throw new Error('The picture reader’s networks are not loaded.');
  return loaded;
}
