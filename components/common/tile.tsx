import type { JSX } from 'preact';
import { BLANK, TILE_VALUES } from '@/game/rules';

/** The face of a rack tile. It is hidden from screen readers, so its parent must name it. `letter` is what a blank stands for. */
export function TileFace({ tile, letter }: { tile: string; letter?: string }): JSX.Element {
  return (
    <span class="tile-face" aria-hidden="true" data-value={tile === BLANK ? undefined : TILE_VALUES[tile]}>
      {letter ?? tile}
    </span>
  );
}
