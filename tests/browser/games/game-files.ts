import type { Controls } from '../panel/controls';

/** Only the first player's racks are known. Both their turns are costly. */
export const SHORT_GAME = '>a: AEHOSTZ 8H SOT +3 3\n>b: S 8H ...S +4 4\n>a: AEHZRNG H7 A. +2 5\n>b: O J8 .O +2 6\n';

export async function importFile(controls: Controls, path: string): Promise<void> {
  await controls.click('Games', 'tab');
  await (await (await controls.find('input[name=gcg]')).toElement('input')).uploadFile(path);
}
