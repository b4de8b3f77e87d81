import type { Layout } from '@/game/rules';
import { seededRandom, shuffle } from '@/utils/random';

/** Deals a layout's premiums over all its squares but the centre, which keeps its own. */
export function randomLayout(usual: Layout, seed: number): Layout {
  const squares = [...usual.join('')];
  const centre = squares.length >> 1;
  const kept = squares.splice(centre, 1);
  shuffle(squares, seededRandom(seed)).splice(centre, 0, ...kept);
  return usual.map(({ length }, row) => squares.slice(row * length, (row + 1) * length).join(''));
}
