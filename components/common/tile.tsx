import type { JSX } from 'preact';
import { BLANK, TILE_VALUES } from '@/game/rules';

/** A tile's face, which its parent must name for screen readers. `letter` is what a blank stands for. */
export function TileFace({ tile, letter }: { tile: string; letter?: string }): JSX.Element {
  return (
    <span class="tile-face" aria-hidden="true" data-value={tile === BLANK ? undefined : TILE_VALUES[tile]}>
      {letter ?? tile}
    </span>
  );
}
