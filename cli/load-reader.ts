import { generateInCheckout, readGeneratedFile } from '@/dict/recipes/load';
import { KERNEL_FILE, loadNetworks } from '@/reading/picture/model/load-networks';
import { kernelRecipe } from './kernel-recipe';

/** For the trainers, which bring their own weights. */
export async function loadKernel(): Promise<WebAssembly.Module> {
  generateInCheckout(kernelRecipe);
  return new WebAssembly.Module(await readGeneratedFile(KERNEL_FILE));
}

/** Makes the picture reader ready under Node. */
export function loadReader(): Promise<void> {
  generateInCheckout(kernelRecipe);
  return loadNetworks(readGeneratedFile);
}
