import { WWF } from './rule-sets/wwf';
import { BLANK, tileSetFor } from './rules';

const ID_ORDER = `${BLANK}EAIONRTDLSUGBCFHMPVWYJKQXZ`;

/** The game's own move format names each tile of the set by its index in this list. */
export function tilesById(size: number): string[] {
  return [...ID_ORDER].flatMap((tile) => [...tile.repeat(tileSetFor(WWF, size)[tile])]);
}
